#include <d3d12.h>
#include <pix3.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

void Start(const D3D12_COMMAND_QUEUE_DESC& desc) {
    ComPtr<ID3D12Device> device;
    ComPtr<ID3D12CommandQueue> queue;
    D3D12CreateDevice(nullptr, D3D_FEATURE_LEVEL_12_0, IID_PPV_ARGS(&device));
    device->CreateCommandQueue(&desc, IID_PPV_ARGS(&queue));
    PIXSetRetailMarker(queue.Get(), 0, "Start"); // expect: retail-not-forwarded
}
