#include <d3d12.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

static bool CanTrack(ID3D12Device* device) {
    static const bool supported = [device] {
        D3D12_FEATURE_DATA_D3D12_OPTIONS17 options = {};
        device->CheckFeatureSupport(D3D12_FEATURE_D3D12_OPTIONS17, &options, sizeof(options));
        return !!options.ManualWriteTrackingResourceSupported;
    }();
    return supported;
}
void Make(ID3D12Device* device, D3D12_HEAP_DESC desc, ComPtr<ID3D12Heap>& heap) {
    if (CanTrack(device)) desc.Flags |= D3D12_HEAP_FLAG_TOOLS_USE_MANUAL_WRITE_TRACKING;
    device->CreateHeap(&desc, IID_PPV_ARGS(&heap));
}
