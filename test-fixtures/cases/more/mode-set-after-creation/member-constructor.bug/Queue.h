#pragma once
#include <d3d12.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

class Queue {
public:
    explicit Queue(ID3D12Device* device) {
        const D3D12_COMMAND_QUEUE_DESC desc = {};
        device->CreateCommandQueue(&desc, IID_PPV_ARGS(m_queue.GetAddressOf()));
    }
private:
    ComPtr<ID3D12CommandQueue> m_queue;
};
