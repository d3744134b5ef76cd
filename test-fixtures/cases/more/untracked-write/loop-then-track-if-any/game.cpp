#include "Upload.h"
#include <d3d12.h>

void Frame(Upload& upload, ID3D12CommandQueue* queue, ID3D12CommandList* list, const uint8_t* data, size_t count) {
    for (size_t i = 0; i < count; ++i) upload.bytes[i] = data[i];
    if (count > 0 && upload.tracker) {
        const D3D12_RANGE range = { 0, count };
        upload.tracker->TrackWrite(0, &range);
    }
    queue->ExecuteCommandLists(1, &list);
}
