#include <d3d12.h>
#include <pix3.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

void Start(IUnknown* a, IUnknown* b, const D3D12_COMMAND_QUEUE_DESC& desc) {
    ComPtr<ID3D12Device> render, encode;
    D3D12CreateDevice(a, D3D_FEATURE_LEVEL_12_0, IID_PPV_ARGS(&render));
    D3D12CreateDevice(b, D3D_FEATURE_LEVEL_12_0, IID_PPV_ARGS(&encode));
    ComPtr<ID3D12DeviceTools2> tools;
    encode.As(&tools);
    tools->SetUserDefinedAnnotationMode(D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL);
    ComPtr<ID3D12CommandQueue> queue;
    render->CreateCommandQueue(&desc, IID_PPV_ARGS(&queue));
    PIXSetRetailMarker(queue.Get(), 0, "Start"); // expect: retail-not-forwarded
}
