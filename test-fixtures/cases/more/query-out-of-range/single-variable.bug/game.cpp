#include "Timer.h"
#include <d3d12.h>

UINT64 Read(Timer& t) {
    UINT64 tick = 0;
    t.device->ResolveQueryData(t.heap.Get(), D3D12_QUERY_TYPE_TIMESTAMP, 0, 2, &tick); // expect: query-out-of-range
    return tick;
}
