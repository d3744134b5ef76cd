#include <d3d12.h>
#include <pix3.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

void Trace(ComPtr<ID3D12GraphicsCommandList> list) {
    ComPtr<ID3D12GraphicsCommandList4> list4;
    list.As(&list4);
    PIXBeginEvent(list.Get(), 0, "Trace");
    PIXEndEvent(list4.Get());
    auto* base = static_cast<ID3D12GraphicsCommandList*>(list4.Get());
    PIXBeginEvent(base, 0, "Again");
    PIXEndEvent(list.Get());
}
