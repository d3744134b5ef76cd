#include <d3d12.h>

class ScopedQuery {
public:
    ScopedQuery(ID3D12GraphicsCommandList* list, ID3D12QueryHeap* heap, D3D12_QUERY_TYPE type) : m_list(list), m_heap(heap), m_type(type) {
        list->BeginQuery(heap, type, 0); // expect: query-type-mismatch
    }
    ~ScopedQuery() { m_list->EndQuery(m_heap, m_type, 0); }
private:
    ID3D12GraphicsCommandList* m_list;
    ID3D12QueryHeap* m_heap;
    D3D12_QUERY_TYPE m_type;
};
void Draw(ID3D12GraphicsCommandList* list, ID3D12QueryHeap* heap) {
    ScopedQuery query(list, heap, D3D12_QUERY_TYPE_TIMESTAMP);
    list->DrawInstanced(3, 1, 0, 0);
}
