#include "pch.h"
#include <d3d12.h>

class Buffer {
public:
    void Create(ID3D12Device* device, const D3D12_HEAP_PROPERTIES& heap, const D3D12_RESOURCE_DESC& desc, bool supported) {
        Check(device->CreateCommittedResource(&heap, supported ? D3D12_HEAP_FLAG_TOOLS_USE_MANUAL_WRITE_TRACKING : D3D12_HEAP_FLAG_NONE, &desc, D3D12_RESOURCE_STATE_COMMON, nullptr, IID_PPV_ARGS(&m_resource)));
    }
    template <class T> T* Lock() {
        void* data = nullptr;
        Check(m_resource->Map(0, nullptr, &data));
        return static_cast<T*>(data);
    }
    void Unlock() {
        if (ComPtr<ID3D12ManualWriteTrackingResource> tracker; SUCCEEDED(m_resource.As(&tracker))) tracker->TrackWrite(0, nullptr);
        m_resource->Unmap(0, nullptr);
    }
private:
    ComPtr<ID3D12Resource> m_resource;
};
void Fill(Buffer& buffer) {
    float* values = buffer.Lock<float>();
    values[0] = 1;
    buffer.Unlock();
}
