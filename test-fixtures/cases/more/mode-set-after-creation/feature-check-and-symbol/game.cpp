#include "pch.h"
#include <d3d12.h>

void Init(ID3D12Device* device, const D3D12_HEAP_PROPERTIES& heap, const D3D12_RESOURCE_DESC& desc, ComPtr<ID3D12Resource>& target) {
    Check(device->CreateCommittedResource(&heap, D3D12_HEAP_FLAG_NONE, &desc, D3D12_RESOURCE_STATE_COMMON, nullptr, IID_PPV_ARGS(&target)));
#ifdef USE_PIX_RETAIL
    D3D12_FEATURE_DATA_USER_DEFINED_ANNOTATION support = {};
    ComPtr<ID3D12DeviceTools2> tools;
    if (SUCCEEDED(device->CheckFeatureSupport(D3D12_FEATURE_USER_DEFINED_ANNOTATION, &support, sizeof support)) &&
        support.Supported && SUCCEEDED(device->QueryInterface(IID_PPV_ARGS(&tools))))
        Check(tools->SetUserDefinedAnnotationMode(D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL));
#endif
}
