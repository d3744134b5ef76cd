#include "Upload.h"
#include <d3d12.h>

class Game {
public:
    void OnUpdate(const void* data) {
        memcpy(m_upload.bytes, data, 64); // expect: untracked-write
    }
    void OnRender(ID3D12CommandQueue* queue, ID3D12CommandList* list) {
        queue->ExecuteCommandLists(1, &list);
    }
private:
    Upload m_upload;
};
