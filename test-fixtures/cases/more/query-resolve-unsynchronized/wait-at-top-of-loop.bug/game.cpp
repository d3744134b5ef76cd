#include "Timer.h"
#include <d3d12.h>

void Run(Timer& t, ID3D12CommandAllocator* allocator, int frames) {
    for (int frame = 0; frame < frames; ++frame) {
        if (frame > 0) t.device->ResolveQueryData(t.heap.Get(), D3D12_QUERY_TYPE_TIMESTAMP, 0, 1, t.ticks); // expect: query-resolve-unsynchronized
        t.list->Reset(allocator, nullptr);
        t.Stamp(0);
        t.Submit();
        t.queue->Signal(t.fence.Get(), ++t.value);
    }
}
