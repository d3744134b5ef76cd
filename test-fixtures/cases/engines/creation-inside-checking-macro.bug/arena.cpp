#include <d3d12.h>
#include <cstring>

#define MUST(call) { HRESULT result = (call); if (FAILED(result)) ExitProcess(1); }

class Arena {
public:
    void Init(ID3D12Device* device, bool canTrack) {
        if (canTrack) m_flags = D3D12_HEAP_FLAG_TOOLS_USE_MANUAL_WRITE_TRACKING;
        MUST(device->CreateCommittedResource(&m_heap, m_flags, &m_desc, D3D12_RESOURCE_STATE_COMMON, nullptr, IID_PPV_ARGS(&m_buffer)));
        m_buffer->Map(0, nullptr, &m_bytes);
    }
    void* At(int offset) const { return static_cast<char*>(m_bytes) + offset; }
private:
    D3D12_HEAP_FLAGS m_flags = D3D12_HEAP_FLAG_NONE;
    D3D12_HEAP_PROPERTIES m_heap;
    D3D12_RESOURCE_DESC m_desc;
    ID3D12Resource* m_buffer;
    void* m_bytes;
};

class Level {
    Arena m_arena;

    void Load(ID3D12Device* device, ID3D12CommandQueue* queue, ID3D12CommandList* list, const void* mesh, bool canTrack) {
        m_arena.Init(device, canTrack);
        memcpy(m_arena.At(0), mesh, 256); // expect: untracked-write
        queue->ExecuteCommandLists(1, &list);
    }
};
