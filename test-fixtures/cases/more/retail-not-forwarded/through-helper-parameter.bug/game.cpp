#include <d3d12.h>
#include <pix3.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

static void Crumb(ID3D12CommandQueue* queue, const char* text) {
    PIXSetRetailMarker(queue, 0, text); // expect: retail-not-forwarded
}
int main() {
    ComPtr<ID3D12Device> device;
    D3D12CreateDevice(nullptr, D3D_FEATURE_LEVEL_12_0, IID_PPV_ARGS(&device));
    D3D12_COMMAND_QUEUE_DESC desc = {};
    ComPtr<ID3D12CommandQueue> queue;
    device->CreateCommandQueue(&desc, IID_PPV_ARGS(&queue));
    Crumb(queue.Get(), "Start");
}
