#pragma once
#include <d3d12.h>
#include <pix3.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

class CommandQueue {
public:
    void Init(ID3D12Device* device, D3D12_COMMAND_LIST_TYPE type);
    void Crumb(const char* text) { PIXSetRetailMarker(m_queue.Get(), 0, text); }
private:
    ComPtr<ID3D12CommandQueue> m_queue;
};
class Device {
public:
    static Device& Get();
    bool Create();
    void EnableBreadcrumbs();
    void CreateQueues();
    CommandQueue& Graphics() { return m_queues[0]; }
private:
    ComPtr<ID3D12Device> m_device;
    CommandQueue m_queues[2];
};
