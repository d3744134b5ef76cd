#include <pix3.h>

struct Renderer {
    void BeginSection(const char* name) { PIXBeginEvent(0, name); }
    void EndSection(const char* name) { PIXEndEvent(); }
};

struct Timers {
    void EndSection(Timer* timer);
};

struct Zone {
    Zone(const char* name) { TheRenderer()->BeginSection(name); }
    ~Zone() { TheRenderer()->EndSection(""); } // expect: analysis-incomplete
};

#define LOCAL_ZONE(text) \
    struct LocalZone { \
        LocalZone() { TheRenderer()->BeginSection(text); } \
        ~LocalZone() { TheRenderer()->EndSection(text); } \
    } zone;

void DrawSky() {
    Zone zone("Sky");
    Work();
}

void DrawWater() { // expect: analysis-incomplete
    LOCAL_ZONE("Water");
    Work();
}
