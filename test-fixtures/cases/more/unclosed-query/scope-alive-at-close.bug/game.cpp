#include <d3d12.h>

struct Counted {
    Counted(ID3D12GraphicsCommandList* list, ID3D12QueryHeap* heap) : m_list(list), m_heap(heap) {
        list->BeginQuery(heap, D3D12_QUERY_TYPE_OCCLUSION, 0); // expect: unclosed-query
    }
    ~Counted() { m_list->EndQuery(m_heap, D3D12_QUERY_TYPE_OCCLUSION, 0); }
    ID3D12GraphicsCommandList* m_list;
    ID3D12QueryHeap* m_heap;
};
void Record(ID3D12GraphicsCommandList* list, ID3D12QueryHeap* heap) {
    Counted counted(list, heap);
    list->DrawInstanced(3, 1, 0, 0);
    list->Close();
}
