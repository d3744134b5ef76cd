#include "Upload.h"
#include <d3d12.h>

void Frame(Upload& upload, ID3D12CommandQueue* queue, ID3D12CommandList* list, const std::vector<uint8_t>& data) {
    ZeroMemory(upload.bytes, 64); // expect: untracked-write
    memcpy_s(upload.bytes + 64, 64, data.data(), data.size()); // expect: untracked-write
    std::copy(data.begin(), data.end(), upload.bytes + 128); // expect: untracked-write
    std::fill_n(upload.bytes + 512, 16, 0); // expect: untracked-write
    memmove(&upload.bytes[1024], data.data(), 4); // expect: untracked-write
    queue->ExecuteCommandLists(1, &list);
}
