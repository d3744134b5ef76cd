#include <d3d12.h>
#include <pix3.h>

#define ZONE(list, ...) PIXScopedEvent(list, PIX_COLOR_DEFAULT, __VA_ARGS__)
void Draw(ID3D12GraphicsCommandList* list, int x, int y) {
    ZONE(list, "Tile %d," " %d", x); // expect: format-mismatch
    list->Dispatch(1, 1, 1);
}
