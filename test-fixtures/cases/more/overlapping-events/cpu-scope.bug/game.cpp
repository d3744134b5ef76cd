#include <pix3.h>

void Think();
void Tick() {
    PIXBeginEvent(0, "Input");
    PIXScopedEvent(0, "Think");
    PIXEndEvent(); // expect: overlapping-events
    Think();
}
