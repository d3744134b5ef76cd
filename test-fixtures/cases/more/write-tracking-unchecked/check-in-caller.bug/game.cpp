#include <d3d12.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

static void MakeTracked(ID3D12Device* device, ComPtr<ID3D12Heap>& heap) {
    D3D12_HEAP_DESC desc = {};
    desc.Flags = D3D12_HEAP_FLAG_TOOLS_USE_MANUAL_WRITE_TRACKING; // expect: write-tracking-unchecked
    device->CreateHeap(&desc, IID_PPV_ARGS(&heap));
}
void Init(ID3D12Device* device, const CD3DX12FeatureSupport& features, ComPtr<ID3D12Heap>& heap) {
        MakeTracked(device, heap);
}
