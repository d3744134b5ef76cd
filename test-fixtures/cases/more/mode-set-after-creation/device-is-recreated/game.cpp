#include <d3d12.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

struct Gpu {
    void Create() {
        D3D12CreateDevice(nullptr, D3D_FEATURE_LEVEL_12_0, IID_PPV_ARGS(&m_device));
        ComPtr<ID3D12DeviceTools2> tools;
        if (SUCCEEDED(m_device.As(&tools))) tools->SetUserDefinedAnnotationMode(D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL);
        const D3D12_COMMAND_QUEUE_DESC desc = {};
        m_device->CreateCommandQueue(&desc, IID_PPV_ARGS(&m_queue));
    }
    void Run() {
        Create();
        while (Pump()) if (Lost()) Create();
    }
    bool Pump();
    bool Lost();
    ComPtr<ID3D12Device> m_device;
    ComPtr<ID3D12CommandQueue> m_queue;
};
