#include "Annotations.h"
#include <d3d12.h>

void Init(ID3D12Device* device, ComPtr<ID3D12CommandQueue>& copy, ComPtr<ID3D12CommandQueue>& direct) {
    const D3D12_COMMAND_QUEUE_DESC desc = {};
    device->CreateCommandQueue(&desc, IID_PPV_ARGS(&copy));
    SelectMode(device, D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL);
    device->CreateCommandQueue(&desc, IID_PPV_ARGS(&direct));
}
