#include "Upload.h"
#include <d3d12.h>

static void Write(Upload& upload, const void* data, size_t size) {
    memcpy(upload.bytes, data, size); // expect: untracked-write
    if (size < 16) return;
    if (!upload.tracker) return;
    const D3D12_RANGE range = { 0, size };
    upload.tracker->TrackWrite(0, &range);
}
void Frame(Upload& upload, ID3D12CommandQueue* queue, ID3D12CommandList* list, const void* data, size_t size) {
    Write(upload, data, size);
    queue->ExecuteCommandLists(1, &list);
}
