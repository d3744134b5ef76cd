#include <d3d12.h>

void Describe(D3D12_QUERY_HEAP_DESC& desc);

struct Queries {
    void Init(ID3D12Device* device) {
        D3D12_QUERY_HEAP_DESC zeroed = {};
        zeroed.Count = 2;
        device->CreateQueryHeap(&zeroed, IID_PPV_ARGS(&occlusion));
        D3D12_QUERY_HEAP_DESC filled = {};
        Describe(filled);
        device->CreateQueryHeap(&filled, IID_PPV_ARGS(&timestamps));
    }
    void Record(ID3D12GraphicsCommandList* list) {
        list->BeginQuery(occlusion, D3D12_QUERY_TYPE_OCCLUSION, 0);
        list->EndQuery(occlusion, D3D12_QUERY_TYPE_OCCLUSION, 0);
        list->EndQuery(timestamps, D3D12_QUERY_TYPE_TIMESTAMP, 0);
    }
    ID3D12QueryHeap* occlusion;
    ID3D12QueryHeap* timestamps;
};
