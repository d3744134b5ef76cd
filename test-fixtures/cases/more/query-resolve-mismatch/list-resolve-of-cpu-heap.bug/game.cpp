#include "Timer.h"
#include <d3d12.h>

void Read(Timer& t, ID3D12Resource* readback) {
    t.Stamp(0);
    t.list->ResolveQueryData(t.heap.Get(), D3D12_QUERY_TYPE_TIMESTAMP, 0, 1, readback, 0); // expect: query-resolve-mismatch
}
