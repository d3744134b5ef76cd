#include <d3d12.h>

void Fit(std::vector<UINT64>& ticks);

void Read(ID3D12Device15* device, ID3D12QueryHeap* heap) {
    std::vector<UINT64> exact(16), resized(8), passed(8), listed{1, 2};
    resized.resize(16);
    Fit(passed);
    device->ResolveQueryData(heap, D3D12_QUERY_TYPE_TIMESTAMP, 0, 16, exact.data());
    device->ResolveQueryData(heap, D3D12_QUERY_TYPE_TIMESTAMP, 0, 16, resized.data());
    device->ResolveQueryData(heap, D3D12_QUERY_TYPE_TIMESTAMP, 0, 16, passed.data());
    device->ResolveQueryData(heap, D3D12_QUERY_TYPE_TIMESTAMP, 0, 2, listed.data());
}
