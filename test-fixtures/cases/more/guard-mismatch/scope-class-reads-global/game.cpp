#include <pix3.h>

extern bool g_markers;
struct Zone {
    Zone(const char* name) {
        if (g_markers) PIXBeginEvent(0, name);
    }
    ~Zone() {
        if (g_markers)
            PIXEndEvent();
    }
};
void Think();
void A() { Zone zone("A"); Think(); }
void B() { Zone zone("B"); Think(); }
