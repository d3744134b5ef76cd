#include <d3d12.h>
#include <pix3.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

struct Gpu {
    void Init(const D3D12_COMMAND_QUEUE_DESC& desc) {
        D3D12CreateDevice(nullptr, D3D_FEATURE_LEVEL_12_0, IID_PPV_ARGS(&device));
        ComPtr<ID3D12DeviceTools2> tools;
        device.As(&tools);
        tools->SetUserDefinedAnnotationMode(D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL);
        device->CreateCommandQueue(&desc, IID_PPV_ARGS(&graphics));
        tools->SetUserDefinedAnnotationMode(D3D12_USER_DEFINED_ANNOTATION_MODE_RUNTIME_ONLY);
        device->CreateCommandQueue(&desc, IID_PPV_ARGS(&copy));
    }
    void Frame() {
        PIXSetRetailMarker(graphics.Get(), 0, "Frame");
        PIXSetRetailMarker(copy.Get(), 0, "Stream"); // expect: retail-not-forwarded
    }
    ComPtr<ID3D12Device> device;
    ComPtr<ID3D12CommandQueue> graphics, copy;
};
