#include <d3d12.h>

class Frame {
public:
    void Begin() {
        m_list->Reset(m_allocator, nullptr);
        m_list->BeginQuery(m_heap, D3D12_QUERY_TYPE_PIPELINE_STATISTICS, m_index);
    }
    void End() {
        m_list->EndQuery(m_heap, D3D12_QUERY_TYPE_PIPELINE_STATISTICS, m_index);
        m_list->Close();
        m_index = (m_index + 1) % 3;
    }
private:
    ID3D12GraphicsCommandList* m_list;
    ID3D12CommandAllocator* m_allocator;
    ID3D12QueryHeap* m_heap;
    UINT m_index;
};
void Run(Frame& frame) { for (;;) { frame.Begin(); frame.End(); } }
