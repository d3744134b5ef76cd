#include <d3d12.h>

void Record(ID3D12GraphicsCommandList* first, ID3D12GraphicsCommandList* second, ID3D12QueryHeap* heap) {
    first->BeginQuery(heap, D3D12_QUERY_TYPE_OCCLUSION, 0); // expect: unclosed-query
    second->EndQuery(heap, D3D12_QUERY_TYPE_OCCLUSION, 0);
    first->Close();
}
