#include "Timer.h"
#include <d3d12.h>

void Read(Timer& t) {
    t.device->ResolveQueryData(t.heap.Get(), D3D12_QUERY_TYPE_TIMESTAMP, 0, 4, &t.ticks[6]); // expect: query-out-of-range
}
