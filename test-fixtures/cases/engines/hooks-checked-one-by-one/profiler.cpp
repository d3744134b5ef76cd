#include <pix3.h>

struct Listener {
    void (*entered)(ID3D12GraphicsCommandList*, const char*) = nullptr;
    void (*left)(ID3D12GraphicsCommandList*) = nullptr;
};

class Profiler {
public:
    void Listen(const Listener& listener) { m_listener = listener; }
    void Enter(ID3D12GraphicsCommandList* list, const char* name) {
        if (m_listener.entered) m_listener.entered(list, name);
    }
    void Leave(ID3D12GraphicsCommandList* list) {
        if (m_listener.left) m_listener.left(list);
    }
private:
    Listener m_listener;
};

void Connect(Profiler& profiler) {
    Listener listener;
    listener.entered = [](ID3D12GraphicsCommandList* list, const char* name) { PIXBeginEvent(list, 0, name); };
    listener.left = [](ID3D12GraphicsCommandList* list) { PIXEndEvent(list); };
    profiler.Listen(listener);
}

void Draw(Profiler& profiler, ID3D12GraphicsCommandList* list, bool isHidden) {
    profiler.Enter(list, "Draw"); // expect: unclosed-event
    if (isHidden) return;
    profiler.Leave(list);
}
