#include <d3d12.h>
#include <pix3.h>

struct Encoder {
    void Push(const char* name) {
#if WITH_MARKERS
        PIXBeginEvent(m_list, 0, name);
#endif
    }
    void Pop() {
#if WITH_MARKERS
        PIXEndEvent(m_list);
#endif
    }
    ID3D12GraphicsCommandList* m_list;
};
void Draw(Encoder& encoder) { encoder.Push("Draw"); encoder.Pop(); }
