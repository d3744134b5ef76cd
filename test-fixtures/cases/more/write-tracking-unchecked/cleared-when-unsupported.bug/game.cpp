#include <d3d12.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

void Make(ID3D12Device* device, const CD3DX12FeatureSupport& features, ComPtr<ID3D12Heap>& heap) {
    D3D12_HEAP_FLAGS flags = D3D12_HEAP_FLAG_ALLOW_ONLY_BUFFERS | D3D12_HEAP_FLAG_TOOLS_USE_MANUAL_WRITE_TRACKING; // expect: write-tracking-unchecked
    const CD3DX12_HEAP_DESC desc(1 << 20, D3D12_HEAP_TYPE_UPLOAD, 0, flags);
    device->CreateHeap(&desc, IID_PPV_ARGS(&heap));
}
