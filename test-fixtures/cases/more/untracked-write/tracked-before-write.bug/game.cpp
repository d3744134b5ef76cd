#include "Upload.h"
#include <d3d12.h>

void Frame(Upload& upload, ID3D12CommandQueue* queue, ID3D12CommandList* list) {
    if (upload.tracker) upload.tracker->TrackWrite(0, nullptr);
    upload.bytes[0] = 1; // expect: untracked-write
    queue->ExecuteCommandLists(1, &list);
}
