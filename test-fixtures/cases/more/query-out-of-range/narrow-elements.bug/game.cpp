#include "Timer.h"
#include <d3d12.h>

void Read(Timer& t) {
    UINT32 ticks[4];
    t.device->ResolveQueryData(t.heap.Get(), D3D12_QUERY_TYPE_TIMESTAMP, 0, _countof(ticks), ticks); // expect: query-out-of-range
}
