#include "Timer.h"
#include <d3d12.h>

void WaitForGpu(ID3D12CommandQueue* queue);
void Measure(Timer& t) {
    t.Stamp(0);
    t.Submit();
    WaitForGpu(t.queue);
    t.device->ResolveQueryData(t.heap.Get(), D3D12_QUERY_TYPE_TIMESTAMP, 0, 1, t.ticks);
}
