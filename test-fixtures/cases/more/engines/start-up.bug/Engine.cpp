#include "Engine.h"
#include <d3d12.h>

void CommandQueue::Init(ID3D12Device* device, D3D12_COMMAND_LIST_TYPE type) {
    const D3D12_COMMAND_QUEUE_DESC desc = { type };
    device->CreateCommandQueue(&desc, IID_PPV_ARGS(&m_queue));
}
Device& Device::Get() { static Device device; return device; }
bool Device::Create() { return SUCCEEDED(D3D12CreateDevice(nullptr, D3D_FEATURE_LEVEL_12_0, IID_PPV_ARGS(&m_device))); }
void Device::EnableBreadcrumbs() {
    if (ComPtr<ID3D12DeviceTools2> tools; SUCCEEDED(m_device.As(&tools)))
        tools->SetUserDefinedAnnotationMode(D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL); // expect: mode-set-after-creation
}
void Device::CreateQueues() {
    m_queues[0].Init(m_device.Get(), D3D12_COMMAND_LIST_TYPE_DIRECT);
    m_queues[1].Init(m_device.Get(), D3D12_COMMAND_LIST_TYPE_COPY);
}
