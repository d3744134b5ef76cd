#include <d3d12.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

static D3D12_HEAP_FLAGS UploadFlags(ID3D12Device* device) {
    D3D12_FEATURE_DATA_D3D12_OPTIONS17 options = {};
    if (FAILED(device->CheckFeatureSupport(D3D12_FEATURE_D3D12_OPTIONS17, &options, sizeof(options))))
        return D3D12_HEAP_FLAG_NONE;
    return D3D12_HEAP_FLAG_TOOLS_USE_MANUAL_WRITE_TRACKING; // expect: write-tracking-unchecked
}
void Make(ID3D12Device10* device, const D3D12_HEAP_PROPERTIES& heap, const D3D12_RESOURCE_DESC1& desc, ComPtr<ID3D12Resource>& out) {
    device->CreateCommittedResource3(&heap, UploadFlags(device), &desc, D3D12_BARRIER_LAYOUT_UNDEFINED, nullptr, nullptr, 0, nullptr, IID_PPV_ARGS(&out));
}
