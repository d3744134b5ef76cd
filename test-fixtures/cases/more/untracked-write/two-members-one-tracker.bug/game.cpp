#include "pch.h"
#include <d3d12.h>

class Ui {
public:
    void Init(ID3D12Device* device, const D3D12_HEAP_PROPERTIES& heap, const D3D12_RESOURCE_DESC& desc, bool supported) {
        const auto flags = supported ? D3D12_HEAP_FLAG_TOOLS_USE_MANUAL_WRITE_TRACKING : D3D12_HEAP_FLAG_NONE;
        Check(device->CreateCommittedResource(&heap, flags, &desc, D3D12_RESOURCE_STATE_COMMON, nullptr, IID_PPV_ARGS(&m_vertices)));
        Check(device->CreateCommittedResource(&heap, flags, &desc, D3D12_RESOURCE_STATE_COMMON, nullptr, IID_PPV_ARGS(&m_indices)));
        m_vertices.As(&m_vertexTracker);
        m_vertices.As(&m_indexTracker);
    }
    void Draw(const void* data, size_t size, ID3D12CommandQueue* queue, ID3D12CommandList* list) {
        void *vertices, *indices;
        Check(m_vertices->Map(0, nullptr, &vertices));
        Check(m_indices->Map(0, nullptr, &indices));
        memcpy(vertices, data, size);
        memcpy(indices, data, size); // expect: untracked-write
        if (m_vertexTracker) m_vertexTracker->TrackWrite(0, nullptr);
        if (m_indexTracker) m_indexTracker->TrackWrite(0, nullptr);
        queue->ExecuteCommandLists(1, &list);
    }
private:
    ComPtr<ID3D12Resource> m_vertices, m_indices;
    ComPtr<ID3D12ManualWriteTrackingResource> m_vertexTracker, m_indexTracker;
};
