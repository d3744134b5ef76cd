#include "pch.h"
#include <d3d12.h>

class Pool {
public:
    void Init(ID3D12Device4* device) {
        Check(device->QueryInterface(IID_PPV_ARGS(&m_tools)));
        m_tools->SetUserDefinedAnnotationMode(D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL);
        Grow(device);
    }
private:
    void Grow(ID3D12Device4* device) {
        ComPtr<ID3D12GraphicsCommandList> list;
        Check(device->CreateCommandList1(0, D3D12_COMMAND_LIST_TYPE_DIRECT, D3D12_COMMAND_LIST_FLAG_NONE, IID_PPV_ARGS(&list)));
        m_free.push_back(std::move(list));
    }
    ComPtr<ID3D12DeviceTools2> m_tools;
    std::vector<ComPtr<ID3D12GraphicsCommandList>> m_free;
};
