#include "Upload.h"
#include <d3d12.h>

std::vector<Upload*> g_dirty;
void Write(Upload& upload, const void* data) {
    memcpy(upload.bytes, data, 64);
    g_dirty.push_back(&upload);
}
void Frame(Upload& upload, ID3D12CommandQueue* queue, ID3D12CommandList* list, const void* data) {
    Write(upload, data);
    for (Upload* dirty : g_dirty)
        if (dirty->tracker) dirty->tracker->TrackWrite(0, nullptr);
    queue->ExecuteCommandLists(1, &list);
}
