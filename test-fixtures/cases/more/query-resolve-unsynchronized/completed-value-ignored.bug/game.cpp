#include "Timer.h"
#include <d3d12.h>

void Measure(Timer& t) {
    t.Stamp(0);
    t.Submit();
    t.queue->Signal(t.fence.Get(), ++t.value);
    const UINT64 done = t.fence->GetCompletedValue();
    printf("%llu", done);
        t.device->ResolveQueryData(t.heap.Get(), D3D12_QUERY_TYPE_TIMESTAMP, 0, 1, t.ticks); // expect: query-resolve-unsynchronized
}
