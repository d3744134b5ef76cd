#include <d3d12.h>
#include <pix3.h>

void NewFrame(ID3D12CommandQueue* queue) {
    static bool first = true;
    if (!first) PIXEndEvent(queue);
    first = false;
    PIXBeginEvent(queue, 0, "Frame");
}
