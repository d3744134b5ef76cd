#include <pix3.h>

#define ZONE(text) \
    struct Zone { \
        Zone(const char* name) { PIXBeginEvent(0, name); if (g_timer) g_timer->Start(name); } \
        ~Zone() { PIXEndEvent(); if (g_timer) g_timer->Stop(); } \
    } zone(text);

void Draw() {
    ZONE("Draw");
    Work();
}
