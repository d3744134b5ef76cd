#include <pix3.h>

bool More();
bool Cached();
void Stream() {
    do {
        PIXBeginEvent(0, "Chunk");
        PIXEndEvent();
    } while (More());
}
