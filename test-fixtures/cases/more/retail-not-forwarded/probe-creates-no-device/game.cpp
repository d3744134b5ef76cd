#include <d3d12.h>
#include <pix3.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

bool Supported(IUnknown* adapter) { return SUCCEEDED(D3D12CreateDevice(adapter, D3D_FEATURE_LEVEL_12_0, __uuidof(ID3D12Device), nullptr)); }
void Attach(ID3D12Device* host, const D3D12_COMMAND_QUEUE_DESC& desc) {
    ComPtr<ID3D12CommandQueue> queue;
    host->CreateCommandQueue(&desc, IID_PPV_ARGS(&queue));
    PIXSetRetailMarker(queue.Get(), 0, "Attach");
}
