#include <pix3.h>

void Load(bool missing) {
    try {
        PIXBeginEvent(0, "Load");
        if (missing) throw 1;
        PIXEndEvent();
    } catch (int) {
        PIXEndEvent();
    }
}
