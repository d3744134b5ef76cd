#include "Upload.h"
#include <d3d12.h>

bool Running();
void Loop(Upload& upload, ID3D12CommandQueue* queue, ID3D12CommandList* list) {
    upload.bytes[0] = 0;
    if (upload.tracker) upload.tracker->TrackWrite(0, nullptr);
    while (Running()) {
        queue->ExecuteCommandLists(1, &list);
        upload.bytes[0] = 1; // expect: untracked-write
    }
}
