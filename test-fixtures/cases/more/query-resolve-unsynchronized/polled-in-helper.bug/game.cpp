#include "Timer.h"
#include <d3d12.h>

static bool Done(Timer& t) { return t.fence->GetCompletedValue() >= t.value; }
void Measure(Timer& t) {
    t.Stamp(0);
    t.Submit();
    t.queue->Signal(t.fence.Get(), ++t.value);
    if (Done(t)) return;
    t.device->ResolveQueryData(t.heap.Get(), D3D12_QUERY_TYPE_TIMESTAMP, 0, 1, t.ticks); // expect: query-resolve-unsynchronized
}
