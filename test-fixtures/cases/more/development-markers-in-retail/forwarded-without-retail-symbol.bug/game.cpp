#include <d3d12.h>
#include <pix3.h>


void Init(ID3D12DeviceTools2* tools) {
    tools->SetUserDefinedAnnotationMode(D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL); // expect: development-markers-in-retail
}
void Sky(ID3D12GraphicsCommandList* list) { PIXSetMarker(list, 0, "Sky"); }
