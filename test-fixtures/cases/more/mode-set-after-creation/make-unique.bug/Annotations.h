#pragma once
#include <d3d12.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

inline void SelectMode(ID3D12Device* device, D3D12_USER_DEFINED_ANNOTATION_MODE mode) {
    ComPtr<ID3D12DeviceTools2> tools;
    if (SUCCEEDED(device->QueryInterface(IID_PPV_ARGS(&tools))))
        tools->SetUserDefinedAnnotationMode(mode); // expect: mode-set-after-creation
}
