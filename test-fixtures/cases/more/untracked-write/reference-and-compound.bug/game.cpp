#include "Upload.h"
#include <d3d12.h>

void Frame(Upload& upload, ID3D12CommandQueue* queue, ID3D12CommandList* list) {
    UINT& counter = *reinterpret_cast<UINT*>(upload.bytes);
    counter += 1; // expect: untracked-write
    queue->ExecuteCommandLists(1, &list);
}
