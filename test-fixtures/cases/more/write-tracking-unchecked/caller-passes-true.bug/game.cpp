#include <d3d12.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

static void Make(ID3D12Device* device, ComPtr<ID3D12Heap>& heap, bool track) {
    D3D12_HEAP_DESC desc = {};
    if (track) desc.Flags |= D3D12_HEAP_FLAG_TOOLS_USE_MANUAL_WRITE_TRACKING; // expect: write-tracking-unchecked
    device->CreateHeap(&desc, IID_PPV_ARGS(&heap));
}
void Init(ID3D12Device* device, const CD3DX12FeatureSupport& features, ComPtr<ID3D12Heap>* heaps) {
    Make(device, heaps[0], false);
    Make(device, heaps[1], features.ManualWriteTrackingResourceSupported());
    Make(device, heaps[2], true);
}
