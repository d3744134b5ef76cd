#include <d3d12.h>
#include <pix3.h>

void Draw(ID3D12GraphicsCommandList* list, int n) {
    for (int i = 0; i < n; ++i, PIXEndEvent(list)) {
        PIXBeginEvent(list, 0, "Item");
        if (i % 2) continue;
        list->Dispatch(1, 1, 1);
    }
}
