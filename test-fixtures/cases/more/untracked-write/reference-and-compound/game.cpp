#include "Upload.h"
#include <d3d12.h>

void Frame(Upload& upload, ID3D12CommandQueue* queue, ID3D12CommandList* list) {
    UINT& counter = *reinterpret_cast<UINT*>(upload.bytes);
    counter += 1;
    if (upload.tracker != nullptr) upload.tracker->TrackWrite(0, nullptr);
    queue->ExecuteCommandLists(1, &list);
}
