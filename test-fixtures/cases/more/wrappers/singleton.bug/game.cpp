#include <pix3.h>

class Profiler {
public:
    static Profiler& Get() { static Profiler instance; return instance; }
    void Start(const char* name) { PIXBeginEvent(PIX_COLOR(1, 2, 3), name); }
    void Stop() { PIXEndEvent(); }
};
bool Load();
bool LoadLevel() {
    Profiler::Get().Start("Level"); // expect: unclosed-event
    if (!Load()) return false;
    Profiler::Get().Stop();
    return true;
}
