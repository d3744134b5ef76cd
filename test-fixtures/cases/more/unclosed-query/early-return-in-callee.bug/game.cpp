#include <d3d12.h>

static void Probe(ID3D12GraphicsCommandList* list, ID3D12QueryHeap* heap, UINT count) {
    list->BeginQuery(heap, D3D12_QUERY_TYPE_OCCLUSION, 0); // expect: unclosed-query
    if (count == 0) return;
    list->EndQuery(heap, D3D12_QUERY_TYPE_OCCLUSION, 0);
}
void Record(ID3D12GraphicsCommandList* list, ID3D12QueryHeap* heap, UINT count) {
    Probe(list, heap, count);
    list->Close();
}
