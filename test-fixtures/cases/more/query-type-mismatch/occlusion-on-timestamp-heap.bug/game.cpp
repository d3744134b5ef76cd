#include "Timer.h"
#include <d3d12.h>

void Probe(Timer& t) {
    t.list->EndQuery(t.heap.Get(), D3D12_QUERY_TYPE_BINARY_OCCLUSION, 0); // expect: query-type-mismatch
}
