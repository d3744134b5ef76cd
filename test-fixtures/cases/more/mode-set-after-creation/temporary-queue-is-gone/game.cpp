#include "Annotations.h"
#include <d3d12.h>

static UINT64 TimestampFrequency(ID3D12Device* device) {
    const D3D12_COMMAND_QUEUE_DESC desc = {};
    ComPtr<ID3D12CommandQueue> queue;
    device->CreateCommandQueue(&desc, IID_PPV_ARGS(&queue));
    UINT64 frequency = 0;
    queue->GetTimestampFrequency(&frequency);
    return frequency;
}
UINT64 Init(ID3D12Device* device) {
    SelectMode(device, D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL);
    return TimestampFrequency(device);
}
