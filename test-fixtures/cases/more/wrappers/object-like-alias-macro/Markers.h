#pragma once
#include <pix3.h>

#if defined(SHIPPING)
#  define GfxBegin(...) ((void)0)
#  define GfxEnd(...) ((void)0)
#else
#  define GfxBegin PIXBeginEvent
#  define GfxEnd PIXEndEvent
#endif
