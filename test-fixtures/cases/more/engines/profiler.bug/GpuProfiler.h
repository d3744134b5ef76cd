#pragma once
#include <d3d12.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

namespace gfx {
class Fence {
public:
    void Create(ID3D12Device* device);
    uint64_t Signal(ID3D12CommandQueue* queue);
    void Wait(uint64_t value);
    void WaitOnGpu(ID3D12CommandQueue* queue, uint64_t value) { queue->Wait(m_fence.Get(), value); }
private:
    ComPtr<ID3D12Fence> m_fence;
    HANDLE m_event = nullptr;
    uint64_t m_next = 1;
};

class GpuProfiler {
public:
    static constexpr uint32_t kMaxZones = 32;
    bool Initialize(ID3D12Device* device);
    uint32_t BeginZone(ID3D12GraphicsCommandList* list, const char* name);
    void EndZone(ID3D12GraphicsCommandList* list, uint32_t zone);
    void Collect();
private:
    ComPtr<ID3D12Device15> m_device;
    ComPtr<ID3D12QueryHeap> m_heap;
    uint32_t m_count = 0;
    uint64_t m_ticks[kMaxZones * 2] = {};
};
}
