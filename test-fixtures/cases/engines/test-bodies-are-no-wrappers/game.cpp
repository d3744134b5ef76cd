#include <pix3.h>

TEST(Markers, PushWithoutTool) {
    if (!g_hasTool) return;
    PIXBeginEvent(0, "Open");
}

TEST(Markers, PopAlone) {
    PIXEndEvent();
}
