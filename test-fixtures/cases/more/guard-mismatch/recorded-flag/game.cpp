#include <d3d12.h>
#include <pix3.h>

extern bool g_capture;
struct Encoder {
    void Push(const char* name) {
        m_pushed = g_capture;
        if (g_capture) PIXBeginEvent(m_list, 0, name);
    }
    void Pop() {
        if (!m_pushed) return;
        PIXEndEvent(m_list);
        m_pushed = false;
    }
    ID3D12GraphicsCommandList* m_list;
    bool m_pushed = false;
};
void Draw(Encoder& encoder) { encoder.Push("Draw"); encoder.Pop(); }
