#include "Annotations.h"
#include <d3d12.h>

struct Gpu {
    void OnConsent() { SelectMode(m_device.Get(), D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL); }
    void OnResize() { const D3D12_COMMAND_QUEUE_DESC desc = {}; m_device->CreateCommandQueue(&desc, IID_PPV_ARGS(&m_queue)); }
    ComPtr<ID3D12Device> m_device;
    ComPtr<ID3D12CommandQueue> m_queue;
};
