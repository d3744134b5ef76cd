#include "Caps.h"
#include <d3d12.h>

void Make(ID3D12Device* device, ComPtr<ID3D12Heap>& heap) {
    D3D12_HEAP_DESC desc = {};
    if (GetCaps().manualTracking) desc.Flags |= D3D12_HEAP_FLAG_TOOLS_USE_MANUAL_WRITE_TRACKING; // expect: write-tracking-unchecked
    device->CreateHeap(&desc, IID_PPV_ARGS(&heap));
}
