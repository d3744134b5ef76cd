#include <d3d12.h>
#include <pix3.h>


void Sky(ID3D12GraphicsCommandList* list) {
#if 0
    PIXSetRetailMarker(list, 0, "Sky");
#endif
    PIXSetMarker(list, 0, "Sky");
}
