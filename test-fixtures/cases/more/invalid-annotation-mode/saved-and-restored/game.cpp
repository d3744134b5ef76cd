#include <d3d12.h>

void WithCrumbs(ID3D12DeviceTools2* tools) {
    const auto previous = tools->GetUserDefinedAnnotationMode();
    tools->SetUserDefinedAnnotationMode(D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL);
    tools->SetUserDefinedAnnotationMode(previous);
}
