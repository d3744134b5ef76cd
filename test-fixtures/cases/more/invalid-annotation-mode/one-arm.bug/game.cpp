#include <d3d12.h>

void Init(ID3D12DeviceTools2* tools, bool dumps) {
    tools->SetUserDefinedAnnotationMode(dumps ? (D3D12_USER_DEFINED_ANNOTATION_MODE)2 : D3D12_USER_DEFINED_ANNOTATION_MODE_RUNTIME_ONLY); // expect: invalid-annotation-mode
}
