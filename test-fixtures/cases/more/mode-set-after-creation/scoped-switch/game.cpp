#include <d3d12.h>
#include <pix3.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

class ScopedMode {
public:
    ScopedMode(ID3D12Device* device, D3D12_USER_DEFINED_ANNOTATION_MODE mode) {
        device->QueryInterface(IID_PPV_ARGS(&m_tools));
        m_previous = m_tools->GetUserDefinedAnnotationMode();
        m_tools->SetUserDefinedAnnotationMode(mode);
    }
    ~ScopedMode() { m_tools->SetUserDefinedAnnotationMode(m_previous); }
private:
    ComPtr<ID3D12DeviceTools2> m_tools;
    D3D12_USER_DEFINED_ANNOTATION_MODE m_previous;
};
void Init(IUnknown* adapter, ComPtr<ID3D12CommandQueue>& queue) {
    ComPtr<ID3D12Device> device;
    D3D12CreateDevice(adapter, D3D_FEATURE_LEVEL_12_0, IID_PPV_ARGS(&device));
    const D3D12_COMMAND_QUEUE_DESC desc = {};
    {
        ScopedMode mode(device.Get(), D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL);
        device->CreateCommandQueue(&desc, IID_PPV_ARGS(&queue));
    }
    PIXSetRetailMarker(queue.Get(), 0, "Ready");
}
