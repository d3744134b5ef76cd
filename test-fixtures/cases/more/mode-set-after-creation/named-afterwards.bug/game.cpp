#include "Annotations.h"
#include <d3d12.h>

struct Gpu {
    void Init(ID3D12Device* device, const D3D12_DESCRIPTOR_HEAP_DESC& desc) {
        device->CreateDescriptorHeap(&desc, IID_PPV_ARGS(&m_heap));
        SelectMode(device, D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL);
        m_heap->SetName(L"Views");
    }
    ComPtr<ID3D12DescriptorHeap> m_heap;
};
