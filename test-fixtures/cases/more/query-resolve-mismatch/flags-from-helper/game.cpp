#include "pch.h"
#include <d3d12.h>

static D3D12_QUERY_HEAP_FLAGS HeapFlags() { return D3D12_QUERY_HEAP_FLAG_NONE; }
class Visibility {
public:
    explicit Visibility(ID3D12Device15* device) {
        const D3D12_QUERY_HEAP_DESC desc{ D3D12_QUERY_HEAP_TYPE_OCCLUSION, 64, 0 };
        ComPtr<ID3D12QueryHeap> heap;
        Check(device->CreateQueryHeap1(&desc, HeapFlags(), IID_PPV_ARGS(heap.GetAddressOf())));
        m_heap = std::move(heap);
    }
    void Resolve(ID3D12GraphicsCommandList& list, ID3D12Resource* out) {
        ID3D12QueryHeap* const heap = m_heap.Get();
        list.ResolveQueryData(heap, D3D12_QUERY_TYPE_OCCLUSION, 0, 64, out, 0);
    }
private:
    ComPtr<ID3D12QueryHeap> m_heap;
};
