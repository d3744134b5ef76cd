#include "Rhi.h"

void drawUi(bool hidden) {
    auto encoder = gDevice->encoder();
    encoder->pushGroup("Ui");
    encoder->popGroup();
}
