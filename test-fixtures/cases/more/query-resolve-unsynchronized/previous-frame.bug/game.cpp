#include "Timer.h"
#include <d3d12.h>

void Frame(Timer& t, UINT frame) {
    const UINT current = frame % 4;
    const UINT oldest = (frame + 1) % 4;
    t.Stamp(current * 2);
    t.Stamp(current * 2 + 1);
    t.Submit();
    t.device->ResolveQueryData(t.heap.Get(), D3D12_QUERY_TYPE_TIMESTAMP, current * 2, 2, t.ticks); // expect: query-resolve-unsynchronized
}
