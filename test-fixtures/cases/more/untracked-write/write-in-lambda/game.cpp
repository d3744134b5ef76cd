#include "Upload.h"
#include <d3d12.h>

void Frame(Upload& upload, ID3D12CommandQueue* queue, ID3D12CommandList* list) {
    auto put = [&](size_t at, uint8_t value) {
        upload.bytes[at] = value;
    };
    put(0, 1);
    put(1, 2);
    if (upload.tracker) upload.tracker->TrackWrite(0, nullptr);
    queue->ExecuteCommandLists(1, &list);
}
