#pragma once
#include <d3d12.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

struct Gpu {
    void Init() {
        D3D12CreateDevice(nullptr, D3D_FEATURE_LEVEL_12_0, IID_PPV_ARGS(&device));
        device.As(&tools);
    }
    void MakeFence() { device->CreateFence(0, D3D12_FENCE_FLAG_NONE, IID_PPV_ARGS(&fence)); }

    ComPtr<ID3D12Device> device;
    ComPtr<ID3D12DeviceTools2> tools;
    ComPtr<ID3D12Fence> fence;
};
