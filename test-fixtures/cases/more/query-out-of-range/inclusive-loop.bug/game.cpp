#include "Timer.h"
#include <d3d12.h>

void Frame(Timer& t) {
    for (UINT slot = 0; slot <= 8; ++slot)
        t.list->EndQuery(t.heap.Get(), D3D12_QUERY_TYPE_TIMESTAMP, slot); // expect: query-out-of-range
}
