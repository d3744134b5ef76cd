#include "Timer.h"
#include <d3d12.h>

void Stamp(Timer& t) {
    constexpr D3D12_QUERY_TYPE type = D3D12_QUERY_TYPE_TIMESTAMP;
    t.list->EndQuery(t.heap.Get(), type, 0);
}
