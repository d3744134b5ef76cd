#include <d3d12.h>
#include <pix3.h>

void Cascades(ID3D12GraphicsCommandList* list, int count) {
    PIXBeginEvent(list, 0, "Cascades");
    for (int i = 0; i < 4; ++i) {
        list->DrawInstanced(count, 1, 0, 0);
    }
    PIXEndEvent(list);
}
