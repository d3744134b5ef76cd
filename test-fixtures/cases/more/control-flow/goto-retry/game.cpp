#include <pix3.h>

bool TryAllocate();
void Allocate() {
    PIXBeginEvent(0, "Allocate");
retry:
    if (!TryAllocate()) goto retry;
    PIXEndEvent();
}
