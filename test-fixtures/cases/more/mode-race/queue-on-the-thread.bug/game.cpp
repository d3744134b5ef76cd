#include <d3d12.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

void Start(ID3D12Device* device, ComPtr<ID3D12CommandQueue>& queue) {
    ComPtr<ID3D12DeviceTools2> tools;
    device->QueryInterface(IID_PPV_ARGS(&tools));
    const D3D12_COMMAND_QUEUE_DESC desc = {};
    auto job = std::async([&] { return device->CreateCommandQueue(&desc, IID_PPV_ARGS(&queue)); });
    tools->SetUserDefinedAnnotationMode(D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL); // expect: mode-race
    job.get();
}
