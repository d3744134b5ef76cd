#include <d3d12.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

class Allocator {
public:
    explicit Allocator(ID3D12Device* device) : m_device(device) {
        device->CheckFeatureSupport(D3D12_FEATURE_D3D12_OPTIONS17, &m_options, sizeof(m_options));
        if (m_options.ManualWriteTrackingResourceSupported)
            m_flags |= D3D12_HEAP_FLAG_TOOLS_USE_MANUAL_WRITE_TRACKING;
    }
    void Grow(ComPtr<ID3D12Heap>& heap) {
        const CD3DX12_HEAP_DESC desc(1 << 20, D3D12_HEAP_TYPE_UPLOAD, 0, m_flags);
        m_device->CreateHeap(&desc, IID_PPV_ARGS(&heap));
    }
private:
    ID3D12Device* m_device;
    D3D12_FEATURE_DATA_D3D12_OPTIONS17 m_options = {};
    D3D12_HEAP_FLAGS m_flags = D3D12_HEAP_FLAG_NONE;
};
