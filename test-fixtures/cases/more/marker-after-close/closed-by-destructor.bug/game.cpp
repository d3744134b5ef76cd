#include <d3d12.h>
#include <pix3.h>

struct Recording {
    Recording(ID3D12GraphicsCommandList* list, ID3D12CommandAllocator* allocator) : m_list(list) { list->Reset(allocator, nullptr); }
    ~Recording() { m_list->Close(); }
    ID3D12GraphicsCommandList* m_list;
};
void Frame(ID3D12GraphicsCommandList* list, ID3D12CommandAllocator* allocator) {
    PIXScopedEvent(list, 0, "Frame"); // expect: marker-after-close
    Recording recording(list, allocator);
    list->Dispatch(1, 1, 1);
}
