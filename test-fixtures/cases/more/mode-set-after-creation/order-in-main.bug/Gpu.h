#pragma once
#include <d3d12.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

class Gpu {
public:
    void CreateDevice();
    void CreateQueues();
    ID3D12Device* Device() const { return m_device.Get(); }
private:
    ComPtr<ID3D12Device9> m_device;
    ComPtr<ID3D12CommandQueue> m_queue;
};
void InstallCrashReporter(Gpu& gpu);
