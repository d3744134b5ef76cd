#include "Gpu.h"
#include <d3d12.h>

ID3D12Device* g_device;
ID3D12CommandQueue* g_queue;
void CreateGpu() {
    D3D12CreateDevice(nullptr, D3D_FEATURE_LEVEL_12_0, __uuidof(ID3D12Device), (void**)&g_device);
    D3D12_COMMAND_QUEUE_DESC desc = {};
    g_device->CreateCommandQueue(&desc, __uuidof(ID3D12CommandQueue), (void**)&g_queue);
}
