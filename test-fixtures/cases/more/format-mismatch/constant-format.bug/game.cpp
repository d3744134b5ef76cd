#include <d3d12.h>
#include <pix3.h>

constexpr const char* kFormat = "Tile %d, %d";
void Draw(ID3D12GraphicsCommandList* list, int x, int y) {
    PIXSetMarker(list, 0, kFormat, x); // expect: format-mismatch
}
