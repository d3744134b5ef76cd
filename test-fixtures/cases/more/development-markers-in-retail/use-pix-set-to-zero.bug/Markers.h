#pragma once
#ifdef NDEBUG
#define USE_PIX 0 // expect: development-markers-in-retail
#endif
#include <d3d12.h>
#include <pix3.h>
