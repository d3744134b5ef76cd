#include "Upload.h"
#include <d3d12.h>

void NotifyWritten(ID3D12Resource* resource, SIZE_T begin, SIZE_T end) {
    ID3D12ManualWriteTrackingResource* tracker = nullptr;
    if (FAILED(resource->QueryInterface(IID_PPV_ARGS(&tracker)))) return;
    const CD3DX12_RANGE range(begin, end);
    tracker->TrackWrite(0, &range); // expect: track-write-range
    tracker->Release();
}
void Frame(Upload& upload, ID3D12CommandQueue* queue, ID3D12CommandList* list, const void* data) {
    memcpy(upload.bytes + 128, data, 64);
    NotifyWritten(upload.buffer.Get(), 128, 64);
    queue->ExecuteCommandLists(1, &list);
}
