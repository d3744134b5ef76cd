#include "Upload.h"
#include <d3d12.h>

void Frame(Upload& upload, ID3D12CommandQueue* queue, ID3D12CommandList* list) {
    memset(upload.bytes, 0, 512);
    const D3D12_RANGE header = { 0, 16 };
    if (upload.tracker) upload.tracker->TrackWrite(0, &header);
    if (upload.tracker) upload.tracker->TrackWrite(0, nullptr);
    queue->ExecuteCommandLists(1, &list);
}
