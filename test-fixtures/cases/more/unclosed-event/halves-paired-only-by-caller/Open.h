#pragma once
#include <d3d12.h>
#include <pix3.h>

inline void OpenScene(ID3D12GraphicsCommandList* list) { PIXBeginEvent(list, 0, "Scene"); list->Dispatch(1, 1, 1); }
