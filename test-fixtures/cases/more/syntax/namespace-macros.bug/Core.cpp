#include "Core.h"
#include <pix3.h>

ENGINE_BEGIN
Marker::Marker(const char* name) { PIXBeginEvent(0, name); }
Marker::~Marker() noexcept { PIXEndEvent(); }
ENGINE_END
