#include <d3d12.h>
#include <cstdlib>

enum class PoolType { Clock, Visibility };

static D3D12_QUERY_TYPE Translate(PoolType type) {
    if (type == PoolType::Clock) return D3D12_QUERY_TYPE_TIMESTAMP;
    abort();
}

class Query {
public:
    explicit Query(PoolType type) : m_type(Translate(type)) {}
    void Begin(ID3D12GraphicsCommandList* list) {
        RejectClocks();
        list->BeginQuery(m_heap, m_type, 0);
    }
private:
    void RejectClocks();
    D3D12_QUERY_TYPE m_type;
    ID3D12QueryHeap* m_heap;
};
