#include <d3d12.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

struct Profiler {
    void Init(ID3D12Device* device) {
        const D3D12_QUERY_HEAP_DESC desc = { D3D12_QUERY_HEAP_TYPE_TIMESTAMP, 8 };
        if (SUCCEEDED(device->QueryInterface(IID_PPV_ARGS(&m_device15))))
            m_device15->CreateQueryHeap1(&desc, D3D12_QUERY_HEAP_FLAG_CPU_RESOLVE, IID_PPV_ARGS(&m_heap));
        else
            device->CreateQueryHeap(&desc, IID_PPV_ARGS(&m_heap));
    }
    void Resolve(ID3D12GraphicsCommandList* list, ID3D12Resource* readback, UINT64* ticks) {
        if (m_device15) m_device15->ResolveQueryData(m_heap.Get(), D3D12_QUERY_TYPE_TIMESTAMP, 0, 8, ticks);
        else list->ResolveQueryData(m_heap.Get(), D3D12_QUERY_TYPE_TIMESTAMP, 0, 8, readback, 0);
    }
    ComPtr<ID3D12Device15> m_device15;
    ComPtr<ID3D12QueryHeap> m_heap;
};
