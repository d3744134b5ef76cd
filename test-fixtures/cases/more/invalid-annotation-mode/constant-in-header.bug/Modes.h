#pragma once
#include <d3d12.h>

constexpr D3D12_USER_DEFINED_ANNOTATION_MODE kCrashMode = static_cast<D3D12_USER_DEFINED_ANNOTATION_MODE>(0x2);
