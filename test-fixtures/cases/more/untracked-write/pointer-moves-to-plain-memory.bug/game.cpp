#include "Upload.h"
#include <d3d12.h>

void Frame(Upload& upload, ID3D12CommandQueue* queue, ID3D12CommandList* list, uint8_t* scratch) {
    uint8_t* out = upload.bytes;
    *out = 1; // expect: untracked-write
    queue->ExecuteCommandLists(1, &list);
}
