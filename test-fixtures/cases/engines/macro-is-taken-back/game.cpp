#include <pix3.h>
#include "Loading.h"

void Draw(bool waits) {
    PIXBeginEvent(0, "Draw");
    Finish(waits);
    PIXEndEvent();
}
