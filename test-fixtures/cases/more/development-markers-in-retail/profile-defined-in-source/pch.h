#pragma once
#if !defined(NDEBUG)
#define PROFILE_BUILD 1
#endif
#define USE_PIX_RETAIL 1
#include <d3d12.h>
#include <pix3.h>
