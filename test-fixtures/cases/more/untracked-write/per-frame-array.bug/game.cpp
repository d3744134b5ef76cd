#include <d3d12.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

struct Frames {
    void Init(ID3D12Device* device, const D3D12_HEAP_PROPERTIES& heap, const D3D12_RESOURCE_DESC& desc, bool tracking) {
        for (int i = 0; i < 3; ++i) {
            device->CreateCommittedResource(&heap, tracking ? D3D12_HEAP_FLAG_TOOLS_USE_MANUAL_WRITE_TRACKING : D3D12_HEAP_FLAG_NONE, &desc, D3D12_RESOURCE_STATE_COMMON, nullptr, IID_PPV_ARGS(&m_buffers[i]));
            m_buffers[i]->Map(0, nullptr, &m_mapped[i]);
            m_buffers[i].As(&m_trackers[i]);
        }
    }
    void Frame(ID3D12CommandQueue* queue, ID3D12CommandList* list, UINT frame, const void* data) {
        memcpy(m_mapped[frame], data, 64); // expect: untracked-write
        queue->ExecuteCommandLists(1, &list);
    }
    ComPtr<ID3D12Resource> m_buffers[3];
    ComPtr<ID3D12ManualWriteTrackingResource> m_trackers[3];
    void* m_mapped[3];
};
