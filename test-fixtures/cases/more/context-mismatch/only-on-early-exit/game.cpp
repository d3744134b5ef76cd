#include <d3d12.h>
#include <pix3.h>

void Draw(ID3D12GraphicsCommandList* list, int n) {
    PIXBeginEvent(list, 0, "Draw");
    if (n == 0) {
        PIXEndEvent(list);
        return;
    }
    PIXEndEvent(list);
}
