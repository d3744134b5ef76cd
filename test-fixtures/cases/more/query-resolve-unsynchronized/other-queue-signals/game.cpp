#include "Timer.h"
#include <d3d12.h>

void Measure(Timer& t, ID3D12CommandQueue* copyQueue) {
    t.Stamp(0);
    t.Submit();
    t.queue->Signal(t.otherFence.Get(), 1);
    copyQueue->Wait(t.otherFence.Get(), 1);
    copyQueue->Signal(t.fence.Get(), 1);
    t.fence->SetEventOnCompletion(1, nullptr);
    t.device->ResolveQueryData(t.heap.Get(), D3D12_QUERY_TYPE_TIMESTAMP, 0, 1, t.ticks);
}
