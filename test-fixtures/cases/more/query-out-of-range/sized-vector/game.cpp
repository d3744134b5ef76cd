#include <d3d12.h>

void Read(ID3D12Device15* device, ID3D12QueryHeap* heap) {
    std::vector<UINT64> ticks(16);
    device->ResolveQueryData(heap, D3D12_QUERY_TYPE_TIMESTAMP, 0, 16, ticks.data());
}
