#include <d3d12.h>

struct Queue {
    ID3D12GraphicsCommandList* m_list;
    ID3D12QueryHeap* m_heap;
    UINT m_slot;
    void Open() { m_list->BeginQuery(m_heap, D3D12_QUERY_TYPE_PIPELINE_STATISTICS, m_slot); }
    void Send() {
        m_list->EndQuery(m_heap, D3D12_QUERY_TYPE_PIPELINE_STATISTICS, m_slot);
        m_list->Close();
    }
};

struct Renderer {
    Queue m_queue;
    void Send() { m_queue.Send(); }
    void Drain() { Send(); }
    void Start() {
        m_queue.Open();
        Drain();
    }
};
