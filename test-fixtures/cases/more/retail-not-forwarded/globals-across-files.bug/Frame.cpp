#include "Gpu.h"
#include <pix3.h>

void Frame() {
    PIXBeginRetailEvent(g_queue, 0, "Frame"); // expect: retail-not-forwarded
    PIXEndRetailEvent(g_queue);
}
