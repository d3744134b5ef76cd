#include "Upload.h"
#include <d3d12.h>

constexpr SIZE_T kSlot = 256;
static const D3D12_RANGE kWritten = { 0, kSlot };
static void Fill(Upload& upload, const void* data) { memcpy(upload.bytes + kSlot, data, kSlot); }
void Frame(Upload& upload, const void* data, ID3D12CommandQueue* queue, ID3D12CommandList* list) {
    Fill(upload, data);
    if (upload.tracker) upload.tracker->TrackWrite(0, &kWritten); // expect: track-write-range
    queue->ExecuteCommandLists(1, &list);
}
