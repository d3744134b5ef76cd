#include <d3d12.h>

static void Flush(ID3D12GraphicsCommandList* list, ID3D12CommandAllocator* allocator) { list->Close(); list->Reset(allocator, nullptr); }
void Record(ID3D12GraphicsCommandList* list, ID3D12CommandAllocator* allocator, ID3D12QueryHeap* heap, bool full) {
    list->BeginQuery(heap, D3D12_QUERY_TYPE_PIPELINE_STATISTICS, 0); // expect: unclosed-query
    if (full) Flush(list, allocator);
    list->EndQuery(heap, D3D12_QUERY_TYPE_PIPELINE_STATISTICS, 0);
}
