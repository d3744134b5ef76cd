#include <d3d12.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

void Make(ID3D12Device* device, const CD3DX12FeatureSupport& features, D3D12_HEAP_DESC desc, ComPtr<ID3D12Heap>& heap) {
    if (!features.ManualWriteTrackingResourceSupported()) {
        OutputDebugStringA("no capture tool is attached");
    }
    desc.Flags |= D3D12_HEAP_FLAG_TOOLS_USE_MANUAL_WRITE_TRACKING; // expect: write-tracking-unchecked
    device->CreateHeap1(&desc, nullptr, IID_PPV_ARGS(&heap));
}
