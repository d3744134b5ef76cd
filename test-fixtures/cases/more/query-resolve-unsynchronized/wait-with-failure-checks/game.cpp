#include "Timer.h"
#include <d3d12.h>

HRESULT Measure(Timer& t) {
    t.Stamp(0);
    t.Submit();
    HRESULT hr = t.queue->Signal(t.fence.Get(), 1);
    if (SUCCEEDED(hr)) hr = t.fence->SetEventOnCompletion(1, t.event);
    if (SUCCEEDED(hr) && WaitForSingleObject(t.event, 5000) != WAIT_OBJECT_0) hr = E_FAIL;
    if (SUCCEEDED(hr)) hr = t.device->ResolveQueryData(t.heap.Get(), D3D12_QUERY_TYPE_TIMESTAMP, 0, 1, t.ticks);
    return hr;
}
