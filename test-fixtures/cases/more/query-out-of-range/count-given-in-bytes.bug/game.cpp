#include <d3d12.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

struct Stats {
    void Init(ID3D12Device* device) {
        const D3D12_QUERY_HEAP_DESC desc = { D3D12_QUERY_HEAP_TYPE_OCCLUSION, kCount };
        device->CreateQueryHeap(&desc, IID_PPV_ARGS(&m_heap));
    }
    void Resolve(ID3D12GraphicsCommandList* list, ID3D12Resource* out) {
        list->ResolveQueryData(m_heap.Get(), D3D12_QUERY_TYPE_OCCLUSION, 0, kCount * sizeof(UINT64), out, 0); // expect: query-out-of-range
    }
    enum : UINT { kCount = 1u << 4 };
    ComPtr<ID3D12QueryHeap> m_heap;
};
