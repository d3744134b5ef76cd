#pragma once
#ifdef NDEBUG
#endif
#include <d3d12.h>
#include <pix3.h>
