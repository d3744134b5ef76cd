#include <d3d12.h>

void Decode(ID3D12VideoDecodeCommandList* list, ID3D12QueryHeap* heap) {
    list->EndQuery(heap, D3D12_QUERY_TYPE_VIDEO_DECODE_STATISTICS, 0);
}
