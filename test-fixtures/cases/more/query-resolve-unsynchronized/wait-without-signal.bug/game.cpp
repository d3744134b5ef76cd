#include "Timer.h"
#include <d3d12.h>

void Measure(Timer& t) {
    t.Stamp(0);
    t.Submit();
    t.fence->SetEventOnCompletion(t.value, t.event);
    WaitForSingleObject(t.event, INFINITE);
    t.device->ResolveQueryData(t.heap.Get(), D3D12_QUERY_TYPE_TIMESTAMP, 0, 1, t.ticks); // expect: query-resolve-unsynchronized
}
