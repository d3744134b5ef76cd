#include "Annotations.h"
#include <d3d12.h>

void Init(ID3D12Device* device, ComPtr<ID3D12Fence>& fence) {
    device->CreateFence(0, D3D12_FENCE_FLAG_NONE, IID_PPV_ARGS(&fence));
    fence->SetName(L"Frame fence");
    SelectMode(device, D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL);
}
