#pragma once
#include <d3d12.h>

struct DeviceCaps { bool manualWriteTracking; };
template <class T> class ConstantBuffer {
public:
    void Create(ID3D12Device* device, const DeviceCaps& caps) {
        auto flags = D3D12_HEAP_FLAG_NONE;
        if (caps.manualWriteTracking) flags = flags | D3D12_HEAP_FLAG_TOOLS_USE_MANUAL_WRITE_TRACKING;
        const CD3DX12_HEAP_PROPERTIES heap(D3D12_HEAP_TYPE_GPU_UPLOAD);
        const auto desc = CD3DX12_RESOURCE_DESC::Buffer(sizeof(T));
        ThrowIfFailed(device->CreateCommittedResource(&heap, flags, &desc, D3D12_RESOURCE_STATE_COMMON, nullptr, IID_PPV_ARGS(m_resource.put())));
        ThrowIfFailed(m_resource->Map(0, nullptr, reinterpret_cast<void**>(&m_data)));
        m_tracker = m_resource.try_as<ID3D12ManualWriteTrackingResource>();
    }
    T* operator->() { return m_data; }
    T& Data() { return *m_data; }
    void Commit() { if (m_tracker) m_tracker->TrackWrite(0, nullptr); }
private:
    winrt::com_ptr<ID3D12Resource> m_resource;
    winrt::com_ptr<ID3D12ManualWriteTrackingResource> m_tracker;
    T* m_data = nullptr;
};
