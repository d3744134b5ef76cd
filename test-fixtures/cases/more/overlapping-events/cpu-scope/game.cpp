#include <pix3.h>

void Think();
void Tick() {
    PIXBeginEvent(0, "Input");
    PIXEndEvent();
    PIXScopedEvent(0, "Think");
    Think();
}
