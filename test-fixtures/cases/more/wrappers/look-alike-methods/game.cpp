#include <pix3.h>

struct Telemetry { void BeginEvent(int kind, const void* data, unsigned size); void EndEvent(); };
struct Cutscene { void PIXBeginEvent(const char*) {} void PIXEndEvent() {} };
void Report(Telemetry* list, Cutscene& scene, bool skip) {
    list->BeginEvent(0, nullptr, 0);
    scene.PIXBeginEvent("Intro");
    if (skip) return;
    scene.PIXEndEvent();
    list->EndEvent();
}
