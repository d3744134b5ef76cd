#include <d3d12.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

static ComPtr<ID3D12Resource> MakeBuffer(ID3D12Device* device, D3D12_HEAP_FLAGS flags) {
    const CD3DX12_HEAP_PROPERTIES heap(D3D12_HEAP_TYPE_UPLOAD);
    const auto desc = CD3DX12_RESOURCE_DESC::Buffer(1024);
    ComPtr<ID3D12Resource> buffer;
    device->CreateCommittedResource(&heap, flags, &desc, D3D12_RESOURCE_STATE_COMMON, nullptr, IID_PPV_ARGS(&buffer));
    return buffer;
}
struct Scene {
    void Init(ID3D12Device* device, const CD3DX12FeatureSupport& features) {
        m_plain = MakeBuffer(device, D3D12_HEAP_FLAG_NONE);
        m_tracked = MakeBuffer(device, features.ManualWriteTrackingResourceSupported() ? D3D12_HEAP_FLAG_TOOLS_USE_MANUAL_WRITE_TRACKING : D3D12_HEAP_FLAG_NONE);
        m_plain->Map(0, nullptr, reinterpret_cast<void**>(&m_plainData));
        m_tracked->Map(0, nullptr, reinterpret_cast<void**>(&m_trackedData));
    }
    void Update() {
        m_plainData[0] = 1;
        m_trackedData[0] = 1; // expect: untracked-write
    }
    ComPtr<ID3D12Resource> m_plain, m_tracked;
    float* m_plainData;
    float* m_trackedData;
};
