#include "pch.h"
#include <d3d12.h>

static ComPtr<ID3D12Heap> MakeHeap(ID3D12Device* device, UINT64 size, D3D12_HEAP_FLAGS extra = D3D12_HEAP_FLAG_NONE) {
    const CD3DX12_HEAP_DESC desc(size, D3D12_HEAP_TYPE_UPLOAD, 0, D3D12_HEAP_FLAG_ALLOW_ONLY_BUFFERS | extra);
    ComPtr<ID3D12Heap> heap;
    Check(device->CreateHeap(&desc, IID_PPV_ARGS(&heap)));
    return heap;
}
ComPtr<ID3D12Heap> MakeUploadHeap(ID3D12Device* device, const CD3DX12FeatureSupport& features) {
    return MakeHeap(device, 1 << 20, D3D12_HEAP_FLAG_TOOLS_USE_MANUAL_WRITE_TRACKING); // expect: write-tracking-unchecked
}
