#include <d3d12.h>
#include <pix3.h>

struct Encoder {
    void Push(const char* name) {
        PIXBeginEvent(m_list, 0, name ? name : "?");
    }
    void Pop() { PIXEndEvent(m_list); }
    ID3D12GraphicsCommandList* m_list;
};
void Draw(Encoder& encoder, const char* name) { encoder.Push(name); encoder.Pop(); }
