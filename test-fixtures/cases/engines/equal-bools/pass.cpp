#include <pix3.h>

void Pass(bool left, bool right) {
    if (!left || !right) return;
    PIXBeginEvent(0, "Both eyes");
    if (left != right) return;
    PIXEndEvent();
}
