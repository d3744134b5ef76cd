#include <d3d12.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

const char* Describe(D3D12_HEAP_FLAGS flags) {
    return (flags & D3D12_HEAP_FLAG_TOOLS_USE_MANUAL_WRITE_TRACKING) ? "tracked" : "plain";
}
void Make(ID3D12Device* device, D3D12_HEAP_DESC desc, ComPtr<ID3D12Heap>& heap) {
    desc.Flags &= ~D3D12_HEAP_FLAG_TOOLS_USE_MANUAL_WRITE_TRACKING;
    device->CreateHeap(&desc, IID_PPV_ARGS(&heap));
}
