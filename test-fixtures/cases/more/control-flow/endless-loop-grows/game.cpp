#include <pix3.h>

void Pump();
bool Paused();
void RenderThread() {
    while (true) {
        PIXBeginEvent(0, "Tick");
        if (!Paused())
            Pump();
        PIXEndEvent();
    }
}
