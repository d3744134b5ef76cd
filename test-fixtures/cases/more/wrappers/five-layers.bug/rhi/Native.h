#pragma once
#include <d3d12.h>
#include <pix3.h>

namespace rhi::detail {
inline void Open(ID3D12GraphicsCommandList* list, const char* name) { ::PIXBeginEvent(list, 0, "%s", name); }
inline void Shut(ID3D12GraphicsCommandList* list) { ::PIXEndEvent(list); }
}
