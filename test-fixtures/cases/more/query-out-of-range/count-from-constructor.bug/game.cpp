#include "pch.h"
#include <d3d12.h>

class Clock {
public:
    Clock(ID3D12Device* device, UINT count) {
        const D3D12_QUERY_HEAP_DESC desc{ D3D12_QUERY_HEAP_TYPE_TIMESTAMP, count, 0 };
        Check(device->CreateQueryHeap(&desc, IID_PPV_ARGS(&m_heap)));
    }
    void Stamp(ID3D12GraphicsCommandList* list, UINT slot) {
        list->EndQuery(m_heap.Get(), D3D12_QUERY_TYPE_TIMESTAMP, slot); // expect: query-out-of-range
    }
private:
    ComPtr<ID3D12QueryHeap> m_heap;
};
void Measure(ID3D12Device* device, ID3D12GraphicsCommandList* list) {
    Clock clock(device, 2);
    clock.Stamp(list, 1);
    clock.Stamp(list, 2);
}
