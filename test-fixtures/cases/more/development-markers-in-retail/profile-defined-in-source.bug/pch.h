#pragma once
#define PROFILE_BUILD 1 // expect: development-markers-in-retail
#define USE_PIX_RETAIL 1
#include <d3d12.h>
#include <pix3.h>
