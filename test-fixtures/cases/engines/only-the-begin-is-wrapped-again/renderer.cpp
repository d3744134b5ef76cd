#include <pix3.h>

struct Gpu {
    static ID3D12GraphicsCommandList* s_list;
    static void BeginPass(const char* name) { PIXBeginEvent(s_list, 0, name); }
    static void EndPass() { PIXEndEvent(s_list); }
};

struct Renderer {
    int m_eye;
    void BeginPass(const char* name, int eye) {
        Gpu::BeginPass(name);
        m_eye = eye;
    }
    void Lights(int eye) {
        BeginPass("Lights", eye);
        Gpu::s_list->Dispatch(1, 1, 1);
        Gpu::EndPass();
    }
    void Frame(bool hasGlass) {
        Lights(0);
        if (hasGlass) Lights(1);
    }
};
