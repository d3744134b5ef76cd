#include "Upload.h"
#include <d3d12.h>

struct Vertex { float x, y; };
void Frame(Upload& upload, ID3D12CommandQueue* queue, ID3D12CommandList* list) {
    new (upload.bytes) Vertex{ 1, 2 }; // expect: untracked-write
    std::span<Vertex> vertices(reinterpret_cast<Vertex*>(upload.bytes), 16);
    vertices[3].x = 1; // expect: untracked-write
    XMStoreFloat4x4(reinterpret_cast<XMFLOAT4X4*>(upload.bytes + 256), XMMatrixIdentity()); // expect: untracked-write
    queue->ExecuteCommandLists(1, &list);
}
