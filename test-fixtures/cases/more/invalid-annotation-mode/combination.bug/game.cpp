#include <d3d12.h>

void Init(ID3D12DeviceTools2* tools) {
    tools->SetUserDefinedAnnotationMode(D3D12_USER_DEFINED_ANNOTATION_MODE(D3D12_USER_DEFINED_ANNOTATION_MODE_RUNTIME_ONLY | D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL)); // expect: invalid-annotation-mode
}
