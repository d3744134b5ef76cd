#include <d3d12.h>

void Record(ID3D12GraphicsCommandList* list, ID3D12QueryHeap* heap) {
    list->BeginQuery(heap, D3D12_QUERY_TYPE_OCCLUSION, 0); // expect: unclosed-query
    list->EndQuery(heap, D3D12_QUERY_TYPE_OCCLUSION, 1);
    list->Close();
}
