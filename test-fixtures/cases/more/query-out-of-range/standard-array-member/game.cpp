#include <d3d12.h>

struct Stats {
    static constexpr UINT kPasses = 4;
    void Read(ID3D12Device15* device, ID3D12QueryHeap* heap) {
        device->ResolveQueryData(heap, D3D12_QUERY_TYPE_TIMESTAMP, 0, kPasses * 2, m_ticks.data());
    }
    std::array<uint64_t, kPasses * 2> m_ticks;
};
