#include <d3d12.h>

void Read(ID3D12Device15* device, ID3D12QueryHeap* heap) {
    D3D12_QUERY_DATA_PIPELINE_STATISTICS stats;
    device->ResolveQueryData(heap, D3D12_QUERY_TYPE_PIPELINE_STATISTICS1, 0, 1, &stats); // expect: query-out-of-range
}
