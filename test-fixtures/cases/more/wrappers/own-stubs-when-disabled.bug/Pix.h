#pragma once
#if HAVE_PIX
#include <pix3.h>
#else
#define PIXBeginEvent(...)
#define PIXEndEvent(...)
#endif
