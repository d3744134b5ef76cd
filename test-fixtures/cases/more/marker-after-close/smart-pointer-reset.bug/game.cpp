#include <d3d12.h>
#include <pix3.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

struct Frame {
    void Finish() {
        m_list->Close();
        m_allocator->Reset();
        PIXSetMarker(m_list.Get(), 0, "Next"); // expect: marker-after-close
    }
    ComPtr<ID3D12GraphicsCommandList> m_list;
    ComPtr<ID3D12CommandAllocator> m_allocator;
};
