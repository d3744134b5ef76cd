#include "Sample.h"
#include <pix3.h>

void Sample::Begin() {
    PIXBeginEvent(list, 0, "Two"); // expect: unclosed-event
}
void Sample::Render(int) { Begin(); }
