#include <d3d12.h>
#include <pix3.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

struct App {
    void Init(ID3D12CommandAllocator* allocator) {
        D3D12CreateDevice(nullptr, D3D_FEATURE_LEVEL_12_0, IID_PPV_ARGS(&m_device));
        ComPtr<ID3D12DeviceTools2> tools;
        m_device.As(&tools);
        tools->SetUserDefinedAnnotationMode(D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL);
        m_device->CreateCommandList(0, D3D12_COMMAND_LIST_TYPE_DIRECT, allocator, nullptr, IID_PPV_ARGS(&m_list));
    }
    void Render() {
        PIXScopedRetailEventObject<ID3D12GraphicsCommandList> event(m_list.Get(), 0, "Render");
        PIXSetRetailMarker(m_list.Get(), 0, "Sky");
    }
    ComPtr<ID3D12Device> m_device;
    ComPtr<ID3D12GraphicsCommandList> m_list;
};
