#include <pix3.h>

void Compile();
void Build() {
    PIXBeginEvent(0, "Build");
    try {
        Compile();
    } catch (...) {
        PIXEndEvent();
        throw;
    }
    PIXEndEvent();
}
