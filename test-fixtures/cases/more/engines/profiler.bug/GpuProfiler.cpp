#include "GpuProfiler.h"
#include <d3d12.h>
#include <pix3.h>

namespace gfx {
void Fence::Create(ID3D12Device* device) {
    device->CreateFence(0, D3D12_FENCE_FLAG_NONE, IID_PPV_ARGS(&m_fence));
    m_event = CreateEvent(nullptr, FALSE, FALSE, nullptr);
}
uint64_t Fence::Signal(ID3D12CommandQueue* queue) {
    queue->Signal(m_fence.Get(), m_next);
    return m_next++;
}
void Fence::Wait(uint64_t value) {
    if (m_fence->GetCompletedValue() >= value) return;
    m_fence->SetEventOnCompletion(value, m_event);
    WaitForSingleObject(m_event, INFINITE);
}

bool GpuProfiler::Initialize(ID3D12Device* device) {
    if (FAILED(device->QueryInterface(IID_PPV_ARGS(&m_device)))) return false;
    const D3D12_QUERY_HEAP_DESC desc = { D3D12_QUERY_HEAP_TYPE_TIMESTAMP, kMaxZones * 2, 0 };
    return SUCCEEDED(m_device->CreateQueryHeap1(&desc, D3D12_QUERY_HEAP_FLAG_CPU_RESOLVE, IID_PPV_ARGS(&m_heap)));
}
uint32_t GpuProfiler::BeginZone(ID3D12GraphicsCommandList* list, const char* name) {
    PIXBeginEvent(list, 0, name);
    const uint32_t zone = m_count++;
    list->EndQuery(m_heap.Get(), D3D12_QUERY_TYPE_TIMESTAMP, zone * 2);
    return zone;
}
void GpuProfiler::EndZone(ID3D12GraphicsCommandList* list, uint32_t zone) {
    list->EndQuery(m_heap.Get(), D3D12_QUERY_TYPE_TIMESTAMP, zone * 2 + 1);
    PIXEndEvent(list);
}
void GpuProfiler::Collect() {
    m_device->ResolveQueryData(m_heap.Get(), D3D12_QUERY_TYPE_TIMESTAMP, 0, m_count * 2, m_ticks); // expect: query-resolve-unsynchronized
    m_count = 0;
}
}
