#pragma once
#define USE_PIX_RETAIL
#ifdef _DEBUG
#define USE_PIX
#endif
#include <d3d12.h>
#include <pix3.h>
