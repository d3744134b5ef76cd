#include "pch.h"
#include <d3d12.h>

static std::mutex s_mutex;
static void MakeQueue(ID3D12Device* device, ID3D12DeviceTools2* tools, D3D12_USER_DEFINED_ANNOTATION_MODE mode, ComPtr<ID3D12CommandQueue>* queue) {
    const D3D12_COMMAND_QUEUE_DESC desc = {};
    {
        const std::lock_guard lock(s_mutex);
        tools->SetUserDefinedAnnotationMode(mode); // expect: mode-race
    }
    {
        const std::lock_guard lock(s_mutex);
        Check(device->CreateCommandQueue(&desc, IID_PPV_ARGS(queue->GetAddressOf())));
    }
}
void Start(ID3D12Device* device, ComPtr<ID3D12CommandQueue>* queues) {
    ComPtr<ID3D12DeviceTools2> tools;
    Check(device->QueryInterface(IID_PPV_ARGS(&tools)));
    std::jthread first(MakeQueue, device, tools.Get(), D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL, &queues[0]);
    std::jthread second(MakeQueue, device, tools.Get(), D3D12_USER_DEFINED_ANNOTATION_MODE_RUNTIME_ONLY, &queues[1]);
}
