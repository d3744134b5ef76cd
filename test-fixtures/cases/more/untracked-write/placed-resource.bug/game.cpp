#include <d3d12.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

class Arena {
public:
    void Init(ID3D12Device* device, const D3D12_RESOURCE_DESC& desc, bool tracking) {
        D3D12_HEAP_DESC heap = {};
        heap.SizeInBytes = 1 << 20;
        device->CreateHeap(&heap, IID_PPV_ARGS(&m_plain));
        if (tracking) heap.Flags = D3D12_HEAP_FLAG_TOOLS_USE_MANUAL_WRITE_TRACKING;
        device->CreateHeap(&heap, IID_PPV_ARGS(&m_tracked));
        device->CreatePlacedResource(m_tracked.Get(), 0, &desc, D3D12_RESOURCE_STATE_COMMON, nullptr, IID_PPV_ARGS(&m_buffer));
    }
    void Write(const void* data, size_t size) {
        void* mapped;
        m_buffer->Map(0, nullptr, &mapped);
        std::memcpy(mapped, data, size); // expect: untracked-write
        m_buffer->Unmap(0, nullptr);
    }
private:
    ComPtr<ID3D12Heap> m_plain, m_tracked;
    ComPtr<ID3D12Resource> m_buffer;
};
