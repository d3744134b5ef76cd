#include <pix3.h>

#ifdef _DEBUG
void LabelBegin(const char* name) { PIXBeginEvent(0, name); }
void LabelEnd() { PIXEndEvent(); }
#else
#define LabelBegin(name) ((void)0)
#define LabelEnd()
#endif

void DrawWorld(bool isPaused) {
    LabelBegin("World"); // expect: unclosed-event
    if (isPaused) return;
    LabelEnd();
}
