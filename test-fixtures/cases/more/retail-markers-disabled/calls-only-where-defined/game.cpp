#include <d3d12.h>
#include <pix3.h>


void Sky(ID3D12GraphicsCommandList* list) {
#ifdef USE_PIX_RETAIL
    PIXSetRetailMarker(list, 0, "Sky");
#endif
}
