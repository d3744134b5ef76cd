#include "Timer.h"
#include <d3d12.h>

void Measure(Timer& t) {
    t.Stamp(0);
    t.Submit();
    t.queue->Signal(t.fence.Get(), ++t.value);
    if (t.fence->GetCompletedValue() < t.value) {
        t.fence->SetEventOnCompletion(t.value, t.event);
    }
    t.device->ResolveQueryData(t.heap.Get(), D3D12_QUERY_TYPE_TIMESTAMP, 0, 1, t.ticks); // expect: query-resolve-unsynchronized
}
