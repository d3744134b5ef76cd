#include "Timer.h"
#include <d3d12.h>

static void Flush(Timer& t, bool wait) {
    t.Submit();
    t.queue->Signal(t.fence.Get(), ++t.value);
    if (wait) t.fence->SetEventOnCompletion(t.value, nullptr);
}
void Measure(Timer& t) {
    t.Stamp(0);
    Flush(t, false);
    t.device->ResolveQueryData(t.heap.Get(), D3D12_QUERY_TYPE_TIMESTAMP, 0, 1, t.ticks); // expect: query-resolve-unsynchronized
}
