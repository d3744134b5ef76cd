#include <d3d12.h>

struct PoolDesc { UINT count = 16; D3D12_QUERY_HEAP_FLAGS flags = D3D12_QUERY_HEAP_FLAG_NONE; };
static void MakePool(ID3D12Device15* device, const PoolDesc& pool, ID3D12QueryHeap** out) {
    const D3D12_QUERY_HEAP_DESC desc = { D3D12_QUERY_HEAP_TYPE_TIMESTAMP, pool.count };
    device->CreateQueryHeap1(&desc, pool.flags, IID_PPV_ARGS(out));
}
ID3D12QueryHeap* g_heap;
void Init(ID3D12Device15* device) {
    PoolDesc pool;
    MakePool(device, pool, &g_heap);
}
void Read(ID3D12Device15* device, UINT64* ticks) {
    device->ResolveQueryData(g_heap, D3D12_QUERY_TYPE_TIMESTAMP, 0, 2, ticks); // expect: query-resolve-mismatch
}
