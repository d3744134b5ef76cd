#include "Upload.h"
#include <d3d12.h>

void Copy(Upload& upload, const uint8_t* source, UINT rows, UINT pitch, ID3D12CommandQueue* queue, ID3D12CommandList* list) {
    uint8_t* row = upload.bytes;
    for (UINT y = 0; y < rows; ++y, row += pitch)
        CopyMemory(row, source + y * pitch, pitch);
    if (upload.tracker) upload.tracker->TrackWrite(0, nullptr);
    queue->ExecuteCommandLists(1, &list);
}
