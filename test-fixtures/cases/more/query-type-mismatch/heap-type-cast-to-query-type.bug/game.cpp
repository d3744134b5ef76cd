#include "Timer.h"
#include <d3d12.h>

void Stamp(Timer& t) {
    constexpr D3D12_QUERY_TYPE type = static_cast<D3D12_QUERY_TYPE>(D3D12_QUERY_HEAP_TYPE_TIMESTAMP);
    t.list->EndQuery(t.heap.Get(), type, 0); // expect: query-type-mismatch
}
