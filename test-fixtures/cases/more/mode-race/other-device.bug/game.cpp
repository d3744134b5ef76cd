#include <d3d12.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

void Start(IUnknown* first, IUnknown* second) {
    ComPtr<ID3D12Device> render, compute;
    D3D12CreateDevice(first, D3D_FEATURE_LEVEL_12_0, IID_PPV_ARGS(&render));
    D3D12CreateDevice(second, D3D_FEATURE_LEVEL_12_0, IID_PPV_ARGS(&compute));
    ComPtr<ID3D12Fence> fence;
    std::thread worker([&] { render->CreateFence(0, D3D12_FENCE_FLAG_NONE, IID_PPV_ARGS(&fence)); });
    ComPtr<ID3D12DeviceTools2> tools;
    render.As(&tools);
    tools->SetUserDefinedAnnotationMode(D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL); // expect: mode-race
    worker.join();
}
