#include <pix3.h>

enum Severity { SEVERITY_WARNING = 0, SEVERITY_FATAL };
void EngineAssert(Severity severity, bool condition, const char* text);

class Profiler {
public:
    void Start(ID3D12GraphicsCommandList* list) {
        if (m_isOn) PIXBeginEvent(list, 0, "Timed");
    }
    void Stop(ID3D12GraphicsCommandList* list) {
        if (!m_isOn) return;
        PIXEndEvent(list);
        EngineAssert(SEVERITY_WARNING, list != nullptr, "no list");
    }
private:
    bool m_isOn;
};

void Draw(Profiler& profiler, ID3D12GraphicsCommandList* list, bool isHidden) {
    profiler.Start(list); // expect: unclosed-event
    if (isHidden) return;
    profiler.Stop(list);
}
