#include <d3d12.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

void Make(ID3D12Device* device, ComPtr<ID3D12Heap>& heap) {
    D3D12_HEAP_DESC desc = {};
    if (GetModuleHandleW(L"WinPixGpuCapturer.dll"))
        desc.Flags |= D3D12_HEAP_FLAG_TOOLS_USE_MANUAL_WRITE_TRACKING; // expect: write-tracking-unchecked
    device->CreateHeap(&desc, IID_PPV_ARGS(&heap));
}
