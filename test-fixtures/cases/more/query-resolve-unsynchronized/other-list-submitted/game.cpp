#include "Timer.h"
#include <d3d12.h>

void Measure(Timer& t, ID3D12GraphicsCommandList* upload) {
    t.Stamp(0);
    t.list->Close();
    ID3D12CommandList* lists[] = { upload, t.list };
    t.queue->ExecuteCommandLists(_countof(lists), lists);
    t.queue->Signal(t.fence.Get(), 1);
    t.fence->SetEventOnCompletion(1, nullptr);
    t.device->ResolveQueryData(t.heap.Get(), D3D12_QUERY_TYPE_TIMESTAMP, 0, 1, t.ticks);
}
