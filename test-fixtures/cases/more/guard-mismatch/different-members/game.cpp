#include <d3d12.h>
#include <pix3.h>

struct Profiler {
    void Enter(const char* name) {
        if (m_markers) PIXBeginEvent(m_list, 0, name);
    }
    void Leave() {
        if (m_markers) PIXEndEvent(m_list);
    }
    ID3D12GraphicsCommandList* m_list;
    bool m_markers, m_timers;
};
void Draw(Profiler& profiler) { profiler.Enter("Draw"); profiler.Leave(); }
