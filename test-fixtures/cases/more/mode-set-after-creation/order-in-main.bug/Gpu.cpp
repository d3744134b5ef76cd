#include "Gpu.h"
#include <d3d12.h>

void Gpu::CreateDevice() { D3D12CreateDevice(nullptr, D3D_FEATURE_LEVEL_12_0, IID_PPV_ARGS(&m_device)); }
void Gpu::CreateQueues() {
    const D3D12_COMMAND_QUEUE_DESC desc = {};
    m_device->CreateCommandQueue1(&desc, GUID{}, IID_PPV_ARGS(&m_queue));
}
