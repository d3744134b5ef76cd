#include <d3d12.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

struct Timer {
    void Init(ID3D12Device* device) {
        D3D12_QUERY_HEAP_DESC desc = {};
        desc.Count = 2;
        desc.Type = D3D12_QUERY_HEAP_TYPE_TIMESTAMP;
        device->CreateQueryHeap(&desc, IID_PPV_ARGS(&heap));
    }
    void Stamp(ID3D12GraphicsCommandList* list) {
        list->EndQuery(heap.Get(), D3D12_QUERY_TYPE_TIMESTAMP, 0);
    }
    ComPtr<ID3D12QueryHeap> heap;
};
