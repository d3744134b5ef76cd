#include <pix3.h>
#include <vector>

struct Display { int target; };
std::vector<Display> g_displays;
int g_kinds[16];

int KindAt(int slot) { return g_kinds[slot]; }
int KindOf(int handle) { return KindAt(handle & 15); }
bool Bind(int handle) { return KindOf(handle) == 9; }

int StartDisplay(size_t index) {
    Display* display = &g_displays[index];
    if (display->target < 0) return -1;
    if (!Bind(display->target)) return -1;
    PIXBeginEvent(0, "Display");
    return display->target;
}

bool StartMirror(int handle) {
    if (!Bind(handle)) return false;
    PIXBeginEvent(0, "Mirror");
    return true;
}

void EndDisplay() { PIXEndEvent(); }
void EndMirror() { PIXEndEvent(); }

void Checked(size_t index) {
    int target = StartDisplay(index);
    if (target < 0) return;
    Fill(target);
    EndDisplay();
}

void CheckedByBool(int handle) {
    if (!StartMirror(handle)) return;
    Fill(handle);
    EndMirror();
}

void Leaks(size_t index) {
    int target = StartDisplay(index); // expect: unclosed-event
    if (target < 0) return;
    if (target > 8) return;
    EndDisplay();
}
