#include <d3d12.h>
#include <pix3.h>

void Sky(ID3D12GraphicsCommandList* list) {
    PIXSetRetailMarker(list, 0, "Sky");
#ifdef _DEBUG
    PIXSetMarker(list, 0, "Validation");
#endif
    PIXSetMarker(list, 0, "Stars"); // expect: development-markers-in-retail
}
