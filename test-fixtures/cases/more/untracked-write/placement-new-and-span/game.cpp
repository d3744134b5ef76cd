#include "Upload.h"
#include <d3d12.h>

struct Vertex { float x, y; };
void Frame(Upload& upload, ID3D12CommandQueue* queue, ID3D12CommandList* list) {
    new (upload.bytes) Vertex{ 1, 2 };
    std::span<Vertex> vertices(reinterpret_cast<Vertex*>(upload.bytes), 16);
    vertices[3].x = 1;
    XMStoreFloat4x4(reinterpret_cast<XMFLOAT4X4*>(upload.bytes + 256), XMMatrixIdentity());
    if (upload.tracker) upload.tracker->TrackWrite(0, nullptr);
    queue->ExecuteCommandLists(1, &list);
}
