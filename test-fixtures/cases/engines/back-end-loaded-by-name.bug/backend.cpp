#include <pix3.h>

extern "C" void backend_zone_begin(const char* name) { PIXBeginEvent(0, name); }
extern "C" void backend_zone_end() { PIXEndEvent(); }
