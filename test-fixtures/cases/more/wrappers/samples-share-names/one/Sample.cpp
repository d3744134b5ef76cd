#include "Sample.h"
#include <pix3.h>

void Sample::Begin() { PIXBeginEvent(list, 0, "One"); }
void Sample::End() { PIXEndEvent(list); }
void Sample::Render(int) { Begin(); End(); }
