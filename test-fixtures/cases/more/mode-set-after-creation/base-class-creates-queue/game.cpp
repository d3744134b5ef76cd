#include "pch.h"
#include <d3d12.h>

class AppBase {
public:
    virtual void Init() {
        Check(D3D12CreateDevice(nullptr, D3D_FEATURE_LEVEL_12_0, IID_PPV_ARGS(&m_device)));
        OnDevice();
        const D3D12_COMMAND_QUEUE_DESC desc = {};
        Check(m_device->CreateCommandQueue(&desc, IID_PPV_ARGS(&m_queue)));
    }
protected:
    virtual void OnDevice() {}
    ComPtr<ID3D12Device> m_device;
    ComPtr<ID3D12CommandQueue> m_queue;
};
class Game : public AppBase {
    void OnDevice() override {
        ComPtr<ID3D12DeviceTools2> tools;
        Check(m_device.As(&tools));
        tools->SetUserDefinedAnnotationMode(D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL);
    }
};
