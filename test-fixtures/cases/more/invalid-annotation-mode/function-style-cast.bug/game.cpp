#include <d3d12.h>

void Select(ID3D12DeviceTools2* tools) {
    tools->SetUserDefinedAnnotationMode(D3D12_USER_DEFINED_ANNOTATION_MODE(1)); // expect: invalid-annotation-mode
}

void SelectNamed(ID3D12DeviceTools2* tools) {
    const auto mode = D3D12_USER_DEFINED_ANNOTATION_MODE(1);
    tools->SetUserDefinedAnnotationMode(mode); // expect: invalid-annotation-mode
}
