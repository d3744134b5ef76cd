#pragma once
#include <d3d12.h>

void DrawSky(ID3D12GraphicsCommandList* list);
