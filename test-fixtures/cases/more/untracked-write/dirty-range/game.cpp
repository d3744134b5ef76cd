#include "Upload.h"
#include <d3d12.h>

class Buffer {
public:
    void Write(size_t offset, const void* data, size_t size) {
        memcpy(m_upload.bytes + offset, data, size);
        m_dirty.Begin = std::min(m_dirty.Begin, offset);
        m_dirty.End = std::max(m_dirty.End, offset + size);
    }
    void Flush() {
        if (m_dirty.End <= m_dirty.Begin) return;
        if (m_upload.tracker) m_upload.tracker->TrackWrite(0, &m_dirty);
        m_dirty = { SIZE_MAX, 0 };
    }
private:
    Upload m_upload;
    D3D12_RANGE m_dirty = { SIZE_MAX, 0 };
};
void Frame(Buffer& buffer, ID3D12CommandQueue* queue, ID3D12CommandList* list, const void* data) {
    buffer.Write(64, data, 16);
    buffer.Flush();
    queue->ExecuteCommandLists(1, &list);
}
