#pragma once
#include <d3d12.h>
#include <pix3.h>

inline void FinishScene(ID3D12GraphicsCommandList* list) { list->Dispatch(2, 1, 1); PIXEndEvent(list); }
