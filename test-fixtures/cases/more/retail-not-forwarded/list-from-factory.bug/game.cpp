#include <d3d12.h>
#include <pix3.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

class Gpu {
public:
    Gpu() { D3D12CreateDevice(nullptr, D3D_FEATURE_LEVEL_12_0, IID_PPV_ARGS(&m_device)); }
    ComPtr<ID3D12GraphicsCommandList> NewList(ID3D12CommandAllocator* allocator) {
        ComPtr<ID3D12GraphicsCommandList> list;
        m_device->CreateCommandList(0, D3D12_COMMAND_LIST_TYPE_DIRECT, allocator, nullptr, IID_PPV_ARGS(&list));
        return list;
    }
private:
    ComPtr<ID3D12Device> m_device;
};
void Record(Gpu& gpu, ID3D12CommandAllocator* allocator) {
    auto list = gpu.NewList(allocator);
    PIXSetRetailMarker(list.Get(), 0, "Record"); // expect: retail-not-forwarded
}
