#pragma once
#include "pch.h"
#include <d3d12.h>

class Factory {
public:
    explicit Factory(ID3D12Device* device) : m_device(device) { Check(m_device.As(&m_tools)); }
    ComPtr<ID3D12CommandQueue> MakeAnnotatedQueue();
    ComPtr<ID3D12Fence> MakeFence();
private:
    ComPtr<ID3D12Device> m_device;
    ComPtr<ID3D12DeviceTools2> m_tools;
    Microsoft::WRL::Wrappers::SRWLock m_lock;
};
