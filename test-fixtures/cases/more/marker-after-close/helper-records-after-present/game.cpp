#include <d3d12.h>
#include <pix3.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

struct Frame {
    void Overlay() {
        PIXSetMarker(m_list.Get(), 0, "Overlay");
    }
    void Present() { m_list->Close(); }
    void Render() {
        Overlay();
        Present();
    }
    ComPtr<ID3D12GraphicsCommandList> m_list;
};
