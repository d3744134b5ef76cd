#include <d3d12.h>

static void Begin(ID3D12GraphicsCommandList* list, ID3D12QueryHeap* heap, D3D12_QUERY_TYPE type) {
    if (type != D3D12_QUERY_TYPE_TIMESTAMP) list->BeginQuery(heap, type, 0);
}
void Draw(ID3D12GraphicsCommandList* list, ID3D12QueryHeap* heap) {
    Begin(list, heap, D3D12_QUERY_TYPE_TIMESTAMP);
    list->EndQuery(heap, D3D12_QUERY_TYPE_TIMESTAMP, 0);
}
