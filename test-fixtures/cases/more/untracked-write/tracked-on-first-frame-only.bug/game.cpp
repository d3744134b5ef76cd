#include "Upload.h"
#include <d3d12.h>

void Loop(Upload& upload, ID3D12CommandQueue* queue, ID3D12CommandList* list, int frames) {
    for (int frame = 0; frame < frames; ++frame) {
        upload.bytes[0] = uint8_t(frame); // expect: untracked-write
        if (frame == 0 && upload.tracker)
            upload.tracker->TrackWrite(0, nullptr);
        queue->ExecuteCommandLists(1, &list);
    }
}
