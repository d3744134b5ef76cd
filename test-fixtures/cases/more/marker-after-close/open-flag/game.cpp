#include <d3d12.h>
#include <pix3.h>

struct Recorder {
    void Close() { m_list->Close(); m_open = false; }
    ID3D12GraphicsCommandList* List() {
        if (!m_open) { m_list->Reset(m_allocator, nullptr); m_open = true; }
        return m_list;
    }
    ID3D12GraphicsCommandList* m_list;
    ID3D12CommandAllocator* m_allocator;
    bool m_open;
};
void Frame(Recorder& recorder) {
    recorder.Close();
    PIXSetMarker(recorder.List(), 0, "Next");
}
