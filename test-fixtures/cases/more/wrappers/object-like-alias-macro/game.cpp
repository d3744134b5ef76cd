#include "Markers.h"
#include <d3d12.h>

void Draw(ID3D12GraphicsCommandList* list, int n) {
    GfxBegin(list, 0, "Draw");
    GfxEnd(list);
}
