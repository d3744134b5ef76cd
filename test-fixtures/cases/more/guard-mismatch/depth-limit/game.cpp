#include <d3d12.h>
#include <pix3.h>

struct Encoder {
    void Push(const char* name) {
        if (m_depth++ < 8) PIXBeginEvent(m_list, 0, name);
    }
    void Pop() {
        if (--m_depth < 8) PIXEndEvent(m_list);
    }
    ID3D12GraphicsCommandList* m_list;
    int m_depth = 0;
};
void Draw(Encoder& encoder) { encoder.Push("Draw"); encoder.Pop(); }
