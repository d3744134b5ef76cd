#include <d3d12.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

void Init(ID3D12Device* device, ComPtr<ID3D12CommandQueue>& queue, bool crashDumps) {
    const D3D12_COMMAND_QUEUE_DESC desc = {};
    ComPtr<ID3D12DeviceTools2> tools;
    device->QueryInterface(IID_PPV_ARGS(&tools));
    device->CreateCommandQueue(&desc, IID_PPV_ARGS(&queue));
    tools->SetUserDefinedAnnotationMode(crashDumps ? D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL : D3D12_USER_DEFINED_ANNOTATION_MODE_RUNTIME_ONLY); // expect: mode-set-after-creation
}
