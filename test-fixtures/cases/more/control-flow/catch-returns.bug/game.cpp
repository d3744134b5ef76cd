#include <pix3.h>

void Compile();
bool Build() {
    PIXBeginEvent(0, "Build"); // expect: unclosed-event
    try {
        Compile();
    } catch (const std::exception&) {
        return false;
    }
    PIXEndEvent();
    return true;
}
