#include <pix3.h>

void Compile();
bool Build() {
    PIXBeginEvent(0, "Build");
    try {
        Compile();
    } catch (const std::exception&) {
        PIXEndEvent();
        return false;
    }
    PIXEndEvent();
    return true;
}
