#include <d3d12.h>
#include <pix3.h>

struct Profiler {
    void Begin(const char* name) {
        PIXBeginEvent(m_list, 0, name);
        if (m_used >= 64) return;
        m_names[m_used++] = name;
    }
    void End() {
        if (m_used > 0) --m_used;
        PIXEndEvent(m_list);
    }
    ID3D12GraphicsCommandList* m_list;
    const char* m_names[64];
    int m_used;
};
void Draw(Profiler& profiler) { profiler.Begin("Draw"); profiler.End(); }
