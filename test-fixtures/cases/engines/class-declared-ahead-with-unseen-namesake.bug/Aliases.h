#pragma once
#include <d3d11_1.h>

namespace Native { using Context = ID3D11DeviceContext; }
