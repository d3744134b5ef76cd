#include "Timer.h"
#include <d3d12.h>

void Read(Timer& t, UINT64* out) {
    t.device->ResolveQueryData(t.heap.Get(), D3D12_QUERY_TYPE_TIMESTAMP, 4, 8, out); // expect: query-out-of-range
}
