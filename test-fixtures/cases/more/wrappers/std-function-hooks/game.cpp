#include <pix3.h>

struct Hooks { std::function<void(const char*)> enter; std::function<void()> leave; };
Hooks g_hooks;
void Install() {
    g_hooks.enter = [](const char* name) { PIXBeginEvent(0, name); };
    g_hooks.leave = [] { PIXEndEvent(); };
}
void Step() { g_hooks.enter("Step"); g_hooks.leave(); }
