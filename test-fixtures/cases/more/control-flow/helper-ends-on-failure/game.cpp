#include <d3d12.h>
#include <pix3.h>

bool Bind();
static bool BindOrAbandon(ID3D12GraphicsCommandList* list) {
    if (Bind()) return true;
    PIXEndEvent(list);
    return false;
}
void Draw(ID3D12GraphicsCommandList* list) {
    PIXBeginEvent(list, 0, "Draw");
    if (!BindOrAbandon(list)) return;
    PIXEndEvent(list);
}
