#include "Annotations.h"
#include <d3d12.h>

struct Gpu {
    void Init(ID3D12Device* device, const D3D12_COMMAND_QUEUE_DESC& desc) {
        device->CreateCommandQueue(&desc, IID_PPV_ARGS(&m_direct));
        device->CreateCommandQueue(&desc, IID_PPV_ARGS(&m_copy));
        SelectMode(device, D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL);
        device->CreateCommandQueue(&desc, IID_PPV_ARGS(m_direct.ReleaseAndGetAddressOf()));
    }
    ComPtr<ID3D12CommandQueue> m_direct, m_copy;
};
