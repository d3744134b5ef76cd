#include <pix3.h>

class Zone {
public:
    ~Zone() { if (m_hasBegun) PIXEndEvent(); }
    void Begin(const char* name) { m_hasBegun = true; PIXBeginEvent(0, name); }
private:
    bool m_hasBegun = false;
};

#define TRACED(name) Zone zone; do { if (IsTracing()) zone.Begin(name); } while (0)

extern bool g_isValid;

void PushGroup(const char* name) {
    TRACED("PushGroup");
    if (g_isValid) PIXBeginEvent(0, name);
}

void PopGroup() {
    TRACED("PopGroup");
    if (g_isValid) PIXEndEvent();
}

void Draw(bool isEmpty) {
    if (isEmpty) return;
    PushGroup("Draw");
    PopGroup();
}
