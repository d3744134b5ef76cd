#include <d3d12.h>
#include <pix3.h>

struct Pass {
    void Draw(int count) {
        if (m_markers) PIXBeginEvent(m_list, 0, "Draw"); // expect: unclosed-event
        if (count == 0) return;
        if (m_markers) PIXEndEvent(m_list);
    }
    bool m_markers;
    ID3D12GraphicsCommandList* m_list;
};
