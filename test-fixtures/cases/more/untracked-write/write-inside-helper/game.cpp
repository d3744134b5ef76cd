#include "Upload.h"
#include <d3d12.h>

static void Pack(float* out, int count) {
    for (int i = 0; i < count; ++i)
        *out++ = float(i);
}
static void Submit(ID3D12CommandQueue* queue, ID3D12CommandList* list) { queue->ExecuteCommandLists(1, &list); }
void Frame(Upload& upload, ID3D12CommandQueue* queue, ID3D12CommandList* list, int count) {
    float scratch[4];
    Pack(scratch, 4);
    Pack(reinterpret_cast<float*>(upload.bytes), count);
    if (upload.tracker) upload.tracker->TrackWrite(0, nullptr);
    Submit(queue, list);
}
