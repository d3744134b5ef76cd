#include "Upload.h"
#include <d3d12.h>

struct Allocation { void* cpu; D3D12_GPU_VIRTUAL_ADDRESS gpu; };
class Linear {
public:
    Allocation Allocate(size_t size) {
        Allocation result;
        result.cpu = m_page.bytes + m_used;
        result.gpu = m_page.buffer->GetGPUVirtualAddress() + m_used;
        m_used += size;
        return result;
    }
    void Finish() { m_page.buffer->Unmap(0, nullptr); }
private:
    Upload m_page;
    size_t m_used = 0;
};
void Frame(Linear& linear, ID3D12CommandQueue* queue, ID3D12CommandList* list, const void* data) {
    const Allocation allocation = linear.Allocate(64);
    memcpy(allocation.cpu, data, 64); // expect: untracked-write
    linear.Finish();
    queue->ExecuteCommandLists(1, &list);
}
