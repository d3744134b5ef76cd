#include "Annotations.h"
#include <d3d12.h>

void Init(ID3D12Device* device, ID3D12CommandAllocator* allocator, ComPtr<ID3D12GraphicsCommandList>& list) {
    device->CreateCommandList(0, D3D12_COMMAND_LIST_TYPE_DIRECT, allocator, nullptr, IID_PPV_ARGS(&list));
    list->Close();
    SelectMode(device, D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL);
    list->Reset(allocator, nullptr);
}
