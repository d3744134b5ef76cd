#include <d3d12.h>

void Stamp(ID3D12Device15* device, ID3D12CommandQueue* queue, ID3D12GraphicsCommandList* list, ID3D12QueryHeap* heap, ID3D12Fence* fence, UINT64 frame, UINT64* tick) {
    list->EndQuery(heap, D3D12_QUERY_TYPE_TIMESTAMP, 0);
    list->Close();
    ID3D12CommandList* lists[] = { list };
    queue->ExecuteCommandLists(1, lists);
    queue->Signal(fence, frame);
    fence->SetEventOnCompletion(frame, nullptr);
    device->ResolveQueryData(heap, D3D12_QUERY_TYPE_TIMESTAMP, 0, 1, tick);
}
