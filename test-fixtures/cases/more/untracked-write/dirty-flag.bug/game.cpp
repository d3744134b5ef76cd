#include "Upload.h"
#include <d3d12.h>

class Constants {
public:
    void SetTime(float time) { *reinterpret_cast<float*>(m_upload.bytes) = time; m_dirty = true; }
    void SetFog(float fog) {
        reinterpret_cast<float*>(m_upload.bytes)[1] = fog; // expect: untracked-write
    }
    void Flush() {
        if (!m_dirty || !m_upload.tracker) return;
        m_upload.tracker->TrackWrite(0, nullptr);
        m_dirty = false;
    }
private:
    Upload m_upload;
    bool m_dirty = false;
};
void Frame(Constants& constants, ID3D12CommandQueue* queue, ID3D12CommandList* list) {
    constants.SetTime(1);
    constants.Flush();
    constants.SetFog(2);
    constants.Flush();
    queue->ExecuteCommandLists(1, &list);
}
