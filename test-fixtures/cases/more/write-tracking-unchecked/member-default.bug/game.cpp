#include <d3d12.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

struct BufferDesc {
    D3D12_HEAP_FLAGS flags = D3D12_HEAP_FLAG_TOOLS_USE_MANUAL_WRITE_TRACKING; // expect: write-tracking-unchecked
};
void Make(ID3D12Device* device, const D3D12_HEAP_PROPERTIES& heap, const D3D12_RESOURCE_DESC& desc, ComPtr<ID3D12Resource>& out) {
    BufferDesc buffer;
    device->CreateCommittedResource(&heap, buffer.flags, &desc, D3D12_RESOURCE_STATE_COMMON, nullptr, IID_PPV_ARGS(&out));
}
