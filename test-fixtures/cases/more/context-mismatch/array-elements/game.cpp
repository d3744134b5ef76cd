#include <d3d12.h>
#include <pix3.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

struct Frames {
    void Draw() {
        PIXBeginEvent(m_lists[m_index].Get(), 0, "Draw");
        auto& list = m_lists[m_index];
        PIXEndEvent(list.Get());
    }
    ComPtr<ID3D12GraphicsCommandList> m_lists[3];
    UINT m_index;
};
