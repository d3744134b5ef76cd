#include <pix3.h>

void Pump();
bool Paused();
void RenderThread() {
    while (true) {
        PIXBeginEvent(0, "Tick"); // expect: unclosed-event
        if (Paused()) continue;
            Pump();
        PIXEndEvent();
    }
}
