#include <d3d12.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

void Mark(ComPtr<ID3D12CommandQueue> queue) {
    queue->SetMarker(1, "Frame", 6); // expect: raw-marker-call
}
