#include "pch.h"
#include <d3d12.h>

enum class Tracking { Automatic, Manual };
static Tracking Choose(const CD3DX12FeatureSupport& features, bool force) {
    return features.ManualWriteTrackingResourceSupported() ? Tracking::Manual : Tracking::Automatic;
}
void Make(ID3D12Device* device, const CD3DX12FeatureSupport& features, bool force, ComPtr<ID3D12Heap>& heap) {
    D3D12_HEAP_DESC desc = {};
    switch (Choose(features, force)) {
    case Tracking::Manual: desc.Flags = D3D12_HEAP_FLAG_TOOLS_USE_MANUAL_WRITE_TRACKING; break;
    default: break;
    }
    Check(device->CreateHeap(&desc, IID_PPV_ARGS(&heap)));
}
