#include "Upload.h"
#include <d3d12.h>

static void Pack(float* out, int count) {
    for (int i = 0; i < count; ++i)
        *out++ = float(i); // expect: untracked-write
}
static void Submit(ID3D12CommandQueue* queue, ID3D12CommandList* list) { queue->ExecuteCommandLists(1, &list); }
void Frame(Upload& upload, ID3D12CommandQueue* queue, ID3D12CommandList* list, int count) {
    float scratch[4];
    Pack(scratch, 4);
    Pack(reinterpret_cast<float*>(upload.bytes), count);
    Submit(queue, list);
}
