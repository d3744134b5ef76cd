#include "Timer.h"
#include <d3d12.h>

void Measure(Timer& t) {
    for (UINT slot = 0; slot < 4; ++slot) t.Stamp(slot);
    t.device->ResolveQueryData(t.heap.Get(), D3D12_QUERY_TYPE_TIMESTAMP, 0, 4, t.ticks); // expect: query-resolve-unsynchronized
}
