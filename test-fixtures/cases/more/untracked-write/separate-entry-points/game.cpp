#include "Upload.h"
#include <d3d12.h>

class Game {
public:
    void OnUpdate(const void* data) {
        memcpy(m_upload.bytes, data, 64);
    }
    void OnRender(ID3D12CommandQueue* queue, ID3D12CommandList* list) {
        if (m_upload.tracker) m_upload.tracker->TrackWrite(0, nullptr);
        queue->ExecuteCommandLists(1, &list);
    }
private:
    Upload m_upload;
};
