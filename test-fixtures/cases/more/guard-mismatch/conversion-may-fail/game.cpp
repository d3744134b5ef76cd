#include <d3d12.h>
#include <pix3.h>

struct Encoder {
    void Push(const char* name) {
        wchar_t wide[64];
        if (MultiByteToWideChar(CP_UTF8, 0, name, -1, wide, 64) == 0) wide[0] = 0;
        PIXBeginEvent(m_list, 0, wide);
    }
    void Pop() { PIXEndEvent(m_list); }
    ID3D12GraphicsCommandList* m_list;
};
void Draw(Encoder& encoder) { encoder.Push("Draw"); encoder.Pop(); }
