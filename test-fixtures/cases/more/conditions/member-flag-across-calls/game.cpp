#include <d3d12.h>
#include <pix3.h>

struct Renderer {
    void Work();
    void Draw() {
        if (m_settings->markers) PIXBeginEvent(m_list, 0, "Draw");
        Work();
        if (this->m_settings->markers == true) PIXEndEvent(m_list);
    }
    struct Settings { bool markers; }* m_settings;
    ID3D12GraphicsCommandList* m_list;
};
