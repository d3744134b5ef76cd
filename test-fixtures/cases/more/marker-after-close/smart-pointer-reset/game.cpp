#include <d3d12.h>
#include <pix3.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

struct Frame {
    void Finish() {
        m_list->Close();
        m_allocator->Reset();
        m_list->Reset(m_allocator.Get(), nullptr);
        PIXSetMarker(m_list.Get(), 0, "Next");
    }
    ComPtr<ID3D12GraphicsCommandList> m_list;
    ComPtr<ID3D12CommandAllocator> m_allocator;
};
