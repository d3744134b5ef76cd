#include <d3d12.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

class Pool {
public:
    Pool(ID3D12Device15* device, D3D12_QUERY_HEAP_FLAGS flags) {
        const D3D12_QUERY_HEAP_DESC desc = { D3D12_QUERY_HEAP_TYPE_TIMESTAMP, 8 };
        device->CreateQueryHeap1(&desc, flags, IID_PPV_ARGS(&m_heap));
    }
    ID3D12QueryHeap* Get() const { return m_heap.Get(); }
private:
    ComPtr<ID3D12QueryHeap> m_heap;
};
struct Profiler {
    explicit Profiler(ID3D12Device15* device) : m_cpu(device, D3D12_QUERY_HEAP_FLAG_CPU_RESOLVE), m_gpu(device, D3D12_QUERY_HEAP_FLAG_NONE) {}
    void Read(ID3D12Device15* device, UINT64* ticks) { device->ResolveQueryData(m_cpu.Get(), D3D12_QUERY_TYPE_TIMESTAMP, 0, 8, ticks); }
    void Record(ID3D12GraphicsCommandList* list, ID3D12Resource* readback) {
        list->ResolveQueryData(m_cpu.Get(), D3D12_QUERY_TYPE_TIMESTAMP, 0, 8, readback, 0); // expect: query-resolve-mismatch
    }
    Pool m_cpu, m_gpu;
};
