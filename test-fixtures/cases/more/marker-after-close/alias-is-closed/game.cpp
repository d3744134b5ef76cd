#include <d3d12.h>
#include <pix3.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

void Frame(const ComPtr<ID3D12GraphicsCommandList7>& list) {
    ID3D12GraphicsCommandList* raw = list.Get();
    PIXBeginEvent(raw, 0, "Frame");
    PIXEndEvent(raw);
    if (FAILED(list->Close())) throw 1;
}
