#pragma once
#include <d3d12.h>

extern ID3D12Device* g_device;
extern ID3D12CommandQueue* g_queue;
