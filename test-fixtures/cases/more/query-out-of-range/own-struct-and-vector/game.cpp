#include <d3d12.h>

struct Interval { UINT64 begin; UINT64 end; };
void Read(ID3D12Device15* device, ID3D12QueryHeap* heap, UINT count) {
    Interval interval;
    device->ResolveQueryData(heap, D3D12_QUERY_TYPE_TIMESTAMP, 0, 2, &interval);
    std::vector<UINT64> ticks(count);
    device->ResolveQueryData(heap, D3D12_QUERY_TYPE_TIMESTAMP, 0, 64, ticks.data());
    UINT64 table[2][4];
    device->ResolveQueryData(heap, D3D12_QUERY_TYPE_TIMESTAMP, 0, 8, &table[0][0]);
}
