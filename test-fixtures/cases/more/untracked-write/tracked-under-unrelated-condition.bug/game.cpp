#include "Upload.h"
#include <d3d12.h>

void Frame(Upload& upload, ID3D12CommandQueue* queue, ID3D12CommandList* list, const void* data, size_t size) {
    memcpy(upload.bytes, data, size); // expect: untracked-write
    if (size > 256 && upload.tracker) upload.tracker->TrackWrite(0, nullptr);
    queue->ExecuteCommandLists(1, &list);
}
