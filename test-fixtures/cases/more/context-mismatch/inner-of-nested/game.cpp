#include <d3d12.h>
#include <pix3.h>

void Frame(ID3D12GraphicsCommandList* list, ID3D12CommandQueue* queue) {
    PIXBeginEvent(queue, 0, "Frame");
    {
        PIXBeginEvent(list, 0, "Draw");
        list->Dispatch(1, 1, 1);
        PIXEndEvent(list);
    }
    PIXEndEvent(queue);
}
