#include <pix3.h>

static void Begin() { PIXBeginEvent(0, "Render"); }
static void End() { PIXEndEvent(); }
void Render() { Begin(); End(); }
