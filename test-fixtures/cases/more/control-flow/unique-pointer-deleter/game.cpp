#include <d3d12.h>
#include <pix3.h>

void Draw(ID3D12GraphicsCommandList* list, int n) {
    PIXBeginEvent(list, 0, "Draw");
    std::shared_ptr<void> end(nullptr, [list](void*) { PIXEndEvent(list); });
    if (n == 0) return;
    list->Dispatch(n, 1, 1);
}
