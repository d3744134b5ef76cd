#include "Annotations.h"
#include <d3d12.h>

inline void SetDebugName(ID3D12Object* object, LPCWSTR name) { object->SetName(name); }
#define NAME_OBJECT(x) SetDebugName((x).Get(), L#x)
struct Gpu {
    void Init(ID3D12Device* device) {
        device->CreateCommandAllocator(D3D12_COMMAND_LIST_TYPE_DIRECT, IID_PPV_ARGS(&m_allocator));
        NAME_OBJECT(m_allocator);
        SelectMode(device, D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL);
    }
    ComPtr<ID3D12CommandAllocator> m_allocator;
};
