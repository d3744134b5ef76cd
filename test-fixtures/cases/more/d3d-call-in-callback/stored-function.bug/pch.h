#pragma once
#include <windows.h>
#include <d3d12.h>
#include <pix3.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

inline void Check(HRESULT hr) {
    if (FAILED(hr)) throw hr;
}
