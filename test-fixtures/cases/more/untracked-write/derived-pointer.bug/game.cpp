#include "Upload.h"
#include <d3d12.h>

struct Camera { float view[16]; float near; };
void Frame(Upload& upload, ID3D12CommandQueue* queue, ID3D12CommandList* list, UINT slot) {
    Camera* camera = reinterpret_cast<Camera*>(upload.bytes + slot * 256);
    camera->near = 0.1f; // expect: untracked-write
    queue->ExecuteCommandLists(1, &list);
}
