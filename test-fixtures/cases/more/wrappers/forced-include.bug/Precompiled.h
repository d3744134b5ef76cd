#pragma once
#include <d3d12.h>
#include <pix3.h>

struct Gpu {
    void Open(const char* name) { PIXBeginEvent(list, 0, name); }
    void Shut() { PIXEndEvent(list); }
    ID3D12GraphicsCommandList* list;
};
