#include <d3d12.h>
#include <pix3.h>

class Renderer {
public:
    void BeginMarker(const char* name) { PIXBeginEvent(m_list, 0, name); }
    void EndMarker() { PIXEndEvent(m_list); }
    void DrawSky() {
        BeginMarker("Sky");
        m_list->DrawInstanced(3, 1, 0, 0);
        EndMarker();
    }
    void DrawWater() {
        BeginMarker("Water");
        m_list->DrawInstanced(6, 1, 0, 0);
        EndMarker();
    }
    void Frame() { DrawSky(); DrawWater(); }
private:
    ID3D12GraphicsCommandList* m_list;
};
