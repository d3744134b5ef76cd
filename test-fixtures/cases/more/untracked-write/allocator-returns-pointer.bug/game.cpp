#include "Upload.h"
#include <d3d12.h>

class Ring {
public:
    void* Allocate(size_t size) { void* at = m_upload.bytes + m_used; m_used += size; return at; }
    void Commit() {
        const D3D12_RANGE range{ 0, m_used };
        if (m_upload.tracker) m_upload.tracker->TrackWrite(0, &range);
    }
private:
    Upload m_upload;
    size_t m_used = 0;
};
void Frame(Ring& ring, ID3D12CommandQueue* queue, ID3D12CommandList* list, const void* data) {
    ring.Commit();
    memcpy(ring.Allocate(64), data, 64); // expect: untracked-write
    queue->ExecuteCommandLists(1, &list);
}
