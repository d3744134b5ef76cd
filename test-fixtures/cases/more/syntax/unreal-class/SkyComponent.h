#pragma once
#include "CoreMinimal.h"
#include "SkyComponent.generated.h"
#include <d3d12.h>
#include <pix3.h>

DECLARE_DYNAMIC_MULTICAST_DELEGATE_OneParam(FOnBaked, int32, Count);

UCLASS(ClassGroup = (Rendering), meta = (BlueprintSpawnableComponent))
class MYGAME_API USkyComponent final : public UActorComponent
{
    GENERATED_BODY()
public:
    UFUNCTION(BlueprintCallable, Category = "Sky")
    void Bake(UPARAM(ref) TArray<int32>& Faces);

    FORCEINLINE void Open(const TCHAR* Name) { PIXBeginEvent(List, 0, Name); }
    FORCEINLINE void Shut() { PIXEndEvent(List); }

    UPROPERTY(EditAnywhere, meta = (ClampMin = "0"))
    int32 Size = 0;
    ID3D12GraphicsCommandList* List;
};
