#include <pix3.h>

bool Step();
void Guarded() {
    __try {
        PIXBeginEvent(0, "Guarded"); // expect: unclosed-event
        if (!Step()) __leave;
        PIXEndEvent();
    } __finally {
        Step();
    }
}
