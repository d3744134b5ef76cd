#include <pix3.h>

static void* ZoneStart(const char* name, bool, uint64_t) { PIXBeginEvent(0, name); return nullptr; }
static void ZoneEnd(void*, const char*, bool, uint64_t) { PIXEndEvent(); }
void Install(Physics* physics) { physics->SetProfiler(&ZoneStart, &ZoneEnd); }
