#include "Rhi.h"

void drawUi(bool hidden) {
    auto encoder = gDevice->encoder();
    encoder->pushGroup("Ui"); // expect: unclosed-event
    if (hidden) return;
    encoder->popGroup();
}
