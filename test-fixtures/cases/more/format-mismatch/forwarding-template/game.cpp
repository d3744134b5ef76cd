#include <d3d12.h>
#include <pix3.h>

template <class... Args> void Mark(ID3D12GraphicsCommandList* list, const char* format, Args... args) { PIXSetMarker(list, 0, format, args...); }
template <class... Args> void Tile(ID3D12GraphicsCommandList* list, Args... args) { PIXSetMarker(list, 0, "Tile %d %d", args...); }
void Draw(ID3D12GraphicsCommandList* list, int x, int y) {
    Mark(list, "Tile %d %d", x, y);
    Tile(list, x, y);
}
