#ifndef _DEBUG
#define USE_PIX_RETAIL
#endif
#include <d3d12.h>
#include <pix3.h>
