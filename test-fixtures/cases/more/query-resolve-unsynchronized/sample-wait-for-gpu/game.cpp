#include "pch.h"
#include <d3d12.h>

class Sample {
public:
    void Init() {
        const D3D12_QUERY_HEAP_DESC desc = { D3D12_QUERY_HEAP_TYPE_OCCLUSION, 1 };
        Check(m_device->CreateQueryHeap1(&desc, D3D12_QUERY_HEAP_FLAG_CPU_RESOLVE, IID_PPV_ARGS(&m_heap)));
    }
    void OnRender() {
        Populate();
        ID3D12CommandList* lists[] = { m_list.Get() };
        m_queue->ExecuteCommandLists(_countof(lists), lists);
        WaitForGpu();
        Check(m_device->ResolveQueryData(m_heap.Get(), D3D12_QUERY_TYPE_OCCLUSION, 0, 1, &m_samples));
    }
private:
    void Populate() {
        m_list->BeginQuery(m_heap.Get(), D3D12_QUERY_TYPE_OCCLUSION, 0);
        m_list->DrawInstanced(4, 1, 0, 0);
        m_list->EndQuery(m_heap.Get(), D3D12_QUERY_TYPE_OCCLUSION, 0);
        Check(m_list->Close());
    }
    void WaitForGpu() {
        const UINT64 value = m_values[m_frame];
        Check(m_queue->Signal(m_fence.Get(), value));
        m_values[m_frame]++;
        if (m_fence->GetCompletedValue() < value) {
            Check(m_fence->SetEventOnCompletion(value, m_event.Get()));
            WaitForSingleObjectEx(m_event.Get(), INFINITE, FALSE);
        }
    }
    ComPtr<ID3D12Device15> m_device;
    ComPtr<ID3D12CommandQueue> m_queue;
    ComPtr<ID3D12GraphicsCommandList> m_list;
    ComPtr<ID3D12QueryHeap> m_heap;
    ComPtr<ID3D12Fence> m_fence;
    Microsoft::WRL::Wrappers::Event m_event;
    UINT64 m_values[2], m_samples;
    UINT m_frame;
};
