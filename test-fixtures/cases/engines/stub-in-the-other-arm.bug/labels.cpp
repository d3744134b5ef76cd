#include "labels.h"
#include <pix3.h>

#if WITH_MARKERS
void PushLabel(const char* name) { PIXBeginEvent(0, name); }
void PopLabel() { PIXEndEvent(); }
#endif
