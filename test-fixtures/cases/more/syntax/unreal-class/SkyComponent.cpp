#include "SkyComponent.h"

IMPLEMENT_MODULE(FDefaultModuleImpl, Sky)
PRAGMA_DISABLE_OPTIMIZATION
void USkyComponent::Bake(TArray<int32>& Faces)
{
    check(IsInRenderingThread());
    Open(TEXT("Bake"));
    if (!ensureMsgf(Faces.Num() > 0, TEXT("no faces")))
    {
        UE_LOG(LogTemp, Warning, TEXT("nothing to bake"))
        Shut();
        return;
    }
    Shut();
}
PRAGMA_ENABLE_OPTIMIZATION
