#include <d3d12.h>

static void Apply(ID3D12DeviceTools2* tools, int mode) {
    tools->SetUserDefinedAnnotationMode(static_cast<D3D12_USER_DEFINED_ANNOTATION_MODE>(mode)); // expect: invalid-annotation-mode
}
void Init(ID3D12DeviceTools2* tools) {
    Apply(tools, 2);
}
