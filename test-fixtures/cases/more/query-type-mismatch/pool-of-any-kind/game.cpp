#include <d3d12.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

struct Pool {
    void Init(ID3D12Device* device, bool timestamps) {
        m_timestamps = timestamps;
        const D3D12_QUERY_HEAP_DESC desc = { timestamps ? D3D12_QUERY_HEAP_TYPE_TIMESTAMP : D3D12_QUERY_HEAP_TYPE_OCCLUSION, 16 };
        device->CreateQueryHeap(&desc, IID_PPV_ARGS(&m_heap));
    }
    void End(ID3D12GraphicsCommandList* list) { list->EndQuery(m_heap.Get(), m_timestamps ? D3D12_QUERY_TYPE_TIMESTAMP : D3D12_QUERY_TYPE_OCCLUSION, 0); }
    void Stamp(ID3D12GraphicsCommandList* list) { list->EndQuery(m_heap.Get(), D3D12_QUERY_TYPE_TIMESTAMP, 1); }
    ComPtr<ID3D12QueryHeap> m_heap;
    bool m_timestamps;
};
