#include <d3d12.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

void Init(ID3D12Device* device, ComPtr<ID3D12CommandQueue>& queue) {
    const D3D12_COMMAND_QUEUE_DESC desc = {};
    ComPtr<ID3D12Device8> device8;
    device->QueryInterface(IID_PPV_ARGS(&device8));
    device8->CreateCommandQueue(&desc, IID_PPV_ARGS(&queue));
    CComQIPtr<ID3D12DeviceTools2> tools(device);
    tools->SetUserDefinedAnnotationMode(D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL); // expect: mode-set-after-creation
}
