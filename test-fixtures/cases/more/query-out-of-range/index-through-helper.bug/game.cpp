#include <d3d12.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

#define MAX_TIMERS 4
struct Timers {
    void Init(ID3D12Device* device) {
        const D3D12_QUERY_HEAP_DESC desc{ .Type = D3D12_QUERY_HEAP_TYPE_TIMESTAMP, .Count = MAX_TIMERS };
        device->CreateQueryHeap(&desc, IID_PPV_ARGS(&m_heap));
    }
    void Stop(ID3D12GraphicsCommandList* list, UINT timer) {
        list->EndQuery(m_heap.Get(), D3D12_QUERY_TYPE_TIMESTAMP, timer * 2 + 1); // expect: query-out-of-range
    }
    ComPtr<ID3D12QueryHeap> m_heap;
};
enum class Pass : UINT { Depth, Colour, Post };
void Post(Timers& timers, ID3D12GraphicsCommandList* list) { timers.Stop(list, static_cast<UINT>(Pass::Post)); }
