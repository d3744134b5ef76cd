#include "Sample.h"
#include <pix3.h>

void Sample::Begin() {
    PIXBeginEvent(list, 0, "Two");
    PIXEndEvent(list);
}
void Sample::Render(int) { Begin(); }
