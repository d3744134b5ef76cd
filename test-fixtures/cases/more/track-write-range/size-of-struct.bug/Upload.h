#pragma once
#include <d3d12.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

struct Upload {
    void Create(ID3D12Device* device, UINT64 size);

    ComPtr<ID3D12Resource> buffer;
    ComPtr<ID3D12ManualWriteTrackingResource> tracker;
    uint8_t* bytes = nullptr;
    bool manual = false;
};
