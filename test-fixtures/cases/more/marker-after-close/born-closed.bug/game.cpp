#include <d3d12.h>
#include <pix3.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

void Create(ID3D12Device4* device, ID3D12CommandAllocator* allocator) {
    ComPtr<ID3D12GraphicsCommandList> list;
    device->CreateCommandList1(0, D3D12_COMMAND_LIST_TYPE_DIRECT, D3D12_COMMAND_LIST_FLAG_NONE, IID_PPV_ARGS(&list));
    PIXSetMarker(list.Get(), 0, "Created"); // expect: marker-after-close
}
