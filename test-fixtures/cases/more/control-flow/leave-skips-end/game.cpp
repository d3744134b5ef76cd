#include <pix3.h>

bool Step();
void Guarded() {
    __try {
        PIXBeginEvent(0, "Guarded");
        if (!Step()) __leave;
    } __finally {
        PIXEndEvent();
        Step();
    }
}
