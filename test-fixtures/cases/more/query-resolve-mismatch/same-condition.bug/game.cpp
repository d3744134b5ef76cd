#include <d3d12.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

class Profiler {
public:
    void Init(ID3D12Device15* device, bool cpu) {
        m_device = device;
        m_cpu = cpu;
        const D3D12_QUERY_HEAP_DESC desc = { D3D12_QUERY_HEAP_TYPE_TIMESTAMP, 64 };
        if (m_cpu) device->CreateQueryHeap1(&desc, D3D12_QUERY_HEAP_FLAG_CPU_RESOLVE, IID_PPV_ARGS(&m_heap));
        else device->CreateQueryHeap(&desc, IID_PPV_ARGS(&m_heap));
    }
    void Record(ID3D12GraphicsCommandList* list, ID3D12Resource* readback) {
        list->ResolveQueryData(m_heap.Get(), D3D12_QUERY_TYPE_TIMESTAMP, 0, 64, readback, 0); // expect: query-resolve-mismatch
    }
    void Read(UINT64* ticks) {
        if (m_cpu) m_device->ResolveQueryData(m_heap.Get(), D3D12_QUERY_TYPE_TIMESTAMP, 0, 64, ticks);
    }
private:
    ID3D12Device15* m_device;
    ComPtr<ID3D12QueryHeap> m_heap;
    bool m_cpu;
};
