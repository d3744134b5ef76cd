#include "Timer.h"

static void Mark(Timer& t, UINT slot) {
    if (slot >= 8) return;
    t.Stamp(slot);
}
void Frame(Timer& t) { Mark(t, 12); }
