#include "Upload.h"
#include <d3d12.h>

struct Mesh {
    void Init(ID3D12Device* device) { vertices.Create(device, 4096); indices.Create(device, 4096); }
    void Frame(ID3D12CommandQueue* queue, ID3D12CommandList* list, const void* data) {
        memcpy(vertices.bytes, data, 64);
        memcpy(indices.bytes, data, 64); // expect: untracked-write
        if (vertices.tracker) vertices.tracker->TrackWrite(0, nullptr);
        queue->ExecuteCommandLists(1, &list);
    }
    Upload vertices, indices;
};
