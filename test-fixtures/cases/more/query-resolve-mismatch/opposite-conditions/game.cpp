#include "pch.h"
#include <d3d12.h>

void Measure(ID3D12Device15* device, ID3D12GraphicsCommandList* list, ID3D12Resource* out, bool cpu, ComPtr<ID3D12QueryHeap>& heap) {
    const D3D12_QUERY_HEAP_DESC desc{ D3D12_QUERY_HEAP_TYPE_TIMESTAMP, 2, 0 };
    Check(device->CreateQueryHeap1(&desc, cpu ? D3D12_QUERY_HEAP_FLAG_CPU_RESOLVE : D3D12_QUERY_HEAP_FLAG_NONE, IID_PPV_ARGS(&heap)));
    if (!cpu)
        list->ResolveQueryData(heap.Get(), D3D12_QUERY_TYPE_TIMESTAMP, 0, 2, out, 0);
}
