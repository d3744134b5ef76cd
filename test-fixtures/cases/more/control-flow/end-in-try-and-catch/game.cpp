#include <pix3.h>

void Compile();
void Build() {
    try {
        PIXBeginEvent(0, "Build");
        Compile();
        PIXEndEvent();
    } catch (...) {
        PIXEndEvent();
    }
}
