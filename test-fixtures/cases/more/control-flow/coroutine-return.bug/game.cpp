#include <d3d12.h>
#include <pix3.h>

Task<void> Stream(ID3D12GraphicsCommandList* list, bool cancelled) {
    PIXBeginEvent(list, 0, "Stream"); // expect: unclosed-event
    co_await NextChunk();
    if (cancelled) co_return;
    PIXEndEvent(list);
}
