#include <d3d12.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

class Occlusion {
public:
    void Begin(ID3D12GraphicsCommandList* list) {
        list->BeginQuery(m_heap.Get(), D3D12_QUERY_TYPE_OCCLUSION, 0); // expect: unclosed-query
    }
    void End(ID3D12GraphicsCommandList* list) { list->EndQuery(m_heap.Get(), D3D12_QUERY_TYPE_OCCLUSION, 0); }
private:
    ComPtr<ID3D12QueryHeap> m_heap;
};
void Record(Occlusion& occlusion, ID3D12GraphicsCommandList* list) {
    occlusion.Begin(list);
    list->DrawInstanced(36, 1, 0, 0);
    list->Close();
}
