#include <d3d12.h>

enum Kind { Visibility, Statistics, Clock, KindCount };

D3D12_QUERY_TYPE TypeOf(Kind kind) {
    switch (kind) {
        case Visibility: return D3D12_QUERY_TYPE_OCCLUSION;
        case Statistics: return D3D12_QUERY_TYPE_PIPELINE_STATISTICS;
        default: return D3D12_QUERY_TYPE_TIMESTAMP;
    }
}

D3D12_QUERY_HEAP_TYPE HeapTypeOf(int kind) {
    switch (kind) {
        case 0: return D3D12_QUERY_HEAP_TYPE_OCCLUSION;
        case 1: return D3D12_QUERY_HEAP_TYPE_PIPELINE_STATISTICS;
        default: return D3D12_QUERY_HEAP_TYPE_TIMESTAMP;
    }
}

class Queries {
    ID3D12QueryHeap* m_heaps[3];

    void Init(ID3D12Device* device) {
        for (int kind = 0; kind < 3; ++kind) {
            D3D12_QUERY_HEAP_DESC desc = {};
            desc.Type = HeapTypeOf(kind);
            desc.Count = 64;
            device->CreateQueryHeap(&desc, IID_PPV_ARGS(&m_heaps[kind]));
        }
    }
    void Start(ID3D12GraphicsCommandList* list, Kind kind) { list->BeginQuery(m_heaps[kind], TypeOf(kind), 0); }
    void StopStatistics(ID3D12GraphicsCommandList* list) {
        list->EndQuery(m_heaps[Statistics], D3D12_QUERY_TYPE_PIPELINE_STATISTICS, 0);
    }
};
