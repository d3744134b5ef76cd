#include <pix3.h>

void Compile();
void Build() {
    PIXBeginEvent(0, "Build");
    try {
        Compile();
    } catch (const std::exception& error) {
        puts(error.what());
    }
    PIXEndEvent();
}
