#include <d3d12.h>
#include <pix3.h>

extern std::atomic<bool> g_capturing;
void Draw(ID3D12GraphicsCommandList* list) {
    const bool on = g_capturing.load(std::memory_order_relaxed);
    ID3D12GraphicsCommandList* annotated = on ? list : nullptr;
    if (annotated) PIXBeginEvent(annotated, 0, "Draw");
    list->Dispatch(1, 1, 1);
    if (annotated) PIXEndEvent(list);
}
