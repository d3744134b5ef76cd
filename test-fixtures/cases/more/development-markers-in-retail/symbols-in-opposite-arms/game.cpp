#if GAME_FINAL
#define USE_PIX_RETAIL 1
#else
#define USE_PIX 1
#endif
#include <d3d12.h>
#include <pix3.h>

void Sky(ID3D12GraphicsCommandList* list) {
    PIXSetRetailMarker(list, 0, "Sky");
    PIXSetMarker(list, 0, "Sky detail");
}
