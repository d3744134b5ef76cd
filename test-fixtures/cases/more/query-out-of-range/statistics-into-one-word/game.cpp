#include <d3d12.h>

void Read(ID3D12Device15* device, ID3D12QueryHeap* heap) {
    D3D12_QUERY_DATA_PIPELINE_STATISTICS results[2] = {};
    device->ResolveQueryData(heap, D3D12_QUERY_TYPE_PIPELINE_STATISTICS, 0, 2, results);
}
