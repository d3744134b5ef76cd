#pragma once
#include <d3d12.h>
#include <pix3.h>

inline void Crumb(ID3D12GraphicsCommandList* list, const char* text) {
    PIXSetRetailMarker(list, 0, text); // expect: retail-markers-disabled
}
