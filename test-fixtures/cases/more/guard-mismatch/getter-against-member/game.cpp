#include <d3d12.h>
#include <pix3.h>

struct Encoder {
    bool Enabled() const { return m_level > 0; }
    void Push(const char* name) { if (Enabled()) PIXBeginEvent(m_list, 0, name); }
    void Pop() { if (m_level <= 0) return; PIXEndEvent(m_list); }
    ID3D12GraphicsCommandList* m_list;
    int m_level;
};
void Draw(Encoder& encoder) { encoder.Push("Draw"); encoder.Pop(); }
