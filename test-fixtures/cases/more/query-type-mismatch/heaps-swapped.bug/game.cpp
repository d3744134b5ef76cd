#include "pch.h"
#include <d3d12.h>

struct Queries {
    static ComPtr<ID3D12QueryHeap> Make(ID3D12Device* device, D3D12_QUERY_HEAP_TYPE type, UINT count) {
        D3D12_QUERY_HEAP_DESC desc;
        ZeroMemory(&desc, sizeof desc);
        desc.Type = type;
        desc.Count = count;
        ComPtr<ID3D12QueryHeap> heap;
        Check(device->CreateQueryHeap(&desc, IID_PPV_ARGS(&heap)));
        return heap;
    }
    explicit Queries(ID3D12Device* device)
        : m_clock(Make(device, D3D12_QUERY_HEAP_TYPE_TIMESTAMP, 2)), m_statistics(Make(device, D3D12_QUERY_HEAP_TYPE_PIPELINE_STATISTICS, 1)) {}
    void Stamp(ID3D12GraphicsCommandList* list) {
        list->EndQuery(m_statistics.Get(), D3D12_QUERY_TYPE_TIMESTAMP, 0); // expect: query-type-mismatch
    }
    ComPtr<ID3D12QueryHeap> m_clock, m_statistics;
};
