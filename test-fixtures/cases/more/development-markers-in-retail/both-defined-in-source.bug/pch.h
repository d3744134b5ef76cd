#pragma once
#define USE_PIX_RETAIL
#define USE_PIX // expect: development-markers-in-retail
#include <d3d12.h>
#include <pix3.h>
