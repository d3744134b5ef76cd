#include <d3d12.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

static void Fetch(ID3D12Device15* device, ID3D12QueryHeap* heap, UINT64* ticks) {
    device->ResolveQueryData(heap, D3D12_QUERY_TYPE_TIMESTAMP, 0, 2, ticks); // expect: query-resolve-mismatch
}
struct Stats {
    void Init(ID3D12Device15* device) {
        const D3D12_QUERY_HEAP_DESC desc = { D3D12_QUERY_HEAP_TYPE_TIMESTAMP, 2 };
        for (auto& heap : m_heaps)
            device->CreateQueryHeap(&desc, IID_PPV_ARGS(&heap));
    }
    void Read(ID3D12Device15* device, UINT frame, UINT64* ticks) { Fetch(device, m_heaps[frame].Get(), ticks); }
    std::array<ComPtr<ID3D12QueryHeap>, 3> m_heaps;
};
