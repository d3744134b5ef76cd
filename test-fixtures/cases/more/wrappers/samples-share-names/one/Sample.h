#pragma once
#include <d3d12.h>

struct Sample { void Begin(); void End(); void Render(int n); ID3D12GraphicsCommandList* list; };
