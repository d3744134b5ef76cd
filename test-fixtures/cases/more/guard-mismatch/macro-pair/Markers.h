#pragma once
#include <pix3.h>

extern int g_markerLevel;
#define MARK_BEGIN(list, name) do { if (g_markerLevel > 0) PIXBeginEvent(list, 0, name); } while (0)
#define MARK_END(list) do { if (g_markerLevel > 0) PIXEndEvent(list); } while (0)
