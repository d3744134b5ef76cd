#include <pix3.h>

bool TryAllocate();
void Allocate() {
retry:
    PIXBeginEvent(0, "Allocate"); // expect: unclosed-event
    if (!TryAllocate()) goto retry;
    PIXEndEvent();
}
