#include "Upload.h"
#include <d3d12.h>

#define TRACK_ALL(upload) do { if ((upload).tracker) (upload).tracker->TrackWrite(0, nullptr); } while (0)
void Frame(Upload& upload, ID3D12CommandQueue* queue, ID3D12CommandList* list, int kind) {
    switch (kind) {
    case 0: upload.bytes[0] = 1; TRACK_ALL(upload); break;
    case 1:
        ++upload.bytes[1];
        TRACK_ALL(upload);
        break;
    }
    queue->ExecuteCommandLists(1, &list);
}
