#include <d3d12.h>
#include <pix3.h>

void Draw(ID3D12GraphicsCommandList* list, int n) {
    for (int i = 0; i < n; ++i) {
        if (i > 0) PIXEndEvent(list);
        PIXBeginEvent(list, 0, "Item");
    }
    if (n > 0) PIXEndEvent(list);
}
