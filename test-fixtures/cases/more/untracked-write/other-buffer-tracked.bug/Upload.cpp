#include "Upload.h"
#include <d3d12.h>

void Upload::Create(ID3D12Device* device, UINT64 size) {
    D3D12_FEATURE_DATA_D3D12_OPTIONS17 options{};
    device->CheckFeatureSupport(D3D12_FEATURE_D3D12_OPTIONS17, &options, sizeof options);
    manual = options.ManualWriteTrackingResourceSupported != FALSE;
    D3D12_HEAP_FLAGS flags = D3D12_HEAP_FLAG_NONE;
    if (manual) flags |= D3D12_HEAP_FLAG_TOOLS_USE_MANUAL_WRITE_TRACKING;

    const CD3DX12_HEAP_PROPERTIES heap(D3D12_HEAP_TYPE_UPLOAD);
    const auto desc = CD3DX12_RESOURCE_DESC::Buffer(size);
    device->CreateCommittedResource(&heap, flags, &desc, D3D12_RESOURCE_STATE_COMMON, nullptr, IID_PPV_ARGS(&buffer));
    buffer->Map(0, nullptr, (void**)&bytes);
    if (manual) buffer->QueryInterface(IID_PPV_ARGS(&tracker));
}
