#include <d3d12.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

constexpr D3D12_HEAP_FLAGS kUploadFlags = D3D12_HEAP_FLAG_TOOLS_USE_MANUAL_WRITE_TRACKING; // expect: write-tracking-unchecked
void Make(ID3D12Device* device, const CD3DX12FeatureSupport& features, ComPtr<ID3D12Heap>& heap) {
    D3D12_HEAP_DESC desc = {};
        desc.Flags = kUploadFlags;
    device->CreateHeap(&desc, IID_PPV_ARGS(&heap));
}
