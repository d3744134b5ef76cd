#include <pix3.h>

TEST_F(Renderer, DrawsSky) {
    PIXBeginEvent(0, "Sky");
    PIXEndEvent();
}
