#include <d3d12.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

struct Timers {
    void Init(ID3D12Device* device) { Resize(device, 2); }
    void Resize(ID3D12Device* device, UINT count) {
        const D3D12_QUERY_HEAP_DESC desc{ D3D12_QUERY_HEAP_TYPE_TIMESTAMP, count };
        device->CreateQueryHeap(&desc, IID_PPV_ARGS(&m_heap));
    }
    void Detailed(ID3D12Device* device, ID3D12GraphicsCommandList* list) {
        Resize(device, 16);
        list->EndQuery(m_heap.Get(), D3D12_QUERY_TYPE_TIMESTAMP, 10);
    }
    ComPtr<ID3D12QueryHeap> m_heap;
};
