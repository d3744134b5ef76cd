#include "Upload.h"
#include <d3d12.h>

UINT Frame(Upload& upload, ID3D12CommandQueue* queue, ID3D12CommandList* list, void* out) {
    memcpy(out, upload.bytes, 64);
    const uint8_t* cursor = upload.bytes;
    cursor += 4;
    uint8_t copy = *cursor++;
    copy = 3;
    upload.buffer->WriteToSubresource(0, nullptr, out, 64, 64);
    queue->ExecuteCommandLists(1, &list);
    return upload.bytes[0] + copy;
}
