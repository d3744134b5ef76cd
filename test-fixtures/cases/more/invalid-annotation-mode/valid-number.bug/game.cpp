#include <d3d12.h>

void Init(ID3D12DeviceTools2* tools) {
    tools->SetUserDefinedAnnotationMode((D3D12_USER_DEFINED_ANNOTATION_MODE)1); // expect: invalid-annotation-mode
}
