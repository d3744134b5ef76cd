#include "Timer.h"
#include <d3d12.h>

void Measure(Timer& t) {
    t.Stamp(4);
    t.Submit();
    t.device->ResolveQueryData(t.heap.Get(), D3D12_QUERY_TYPE_TIMESTAMP, 0, 5, t.ticks); // expect: query-resolve-unsynchronized
}
