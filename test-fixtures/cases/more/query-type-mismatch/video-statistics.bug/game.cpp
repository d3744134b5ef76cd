#include <d3d12.h>

void Decode(ID3D12VideoDecodeCommandList* list, ID3D12QueryHeap* heap) {
    list->BeginQuery(heap, D3D12_QUERY_TYPE_VIDEO_DECODE_STATISTICS, 0); // expect: query-type-mismatch
    list->EndQuery(heap, D3D12_QUERY_TYPE_VIDEO_DECODE_STATISTICS, 0);
}
