#include <d3d12.h>
#include <pix3.h>

void SameFlag(ID3D12GraphicsCommandList* graphics, ID3D12GraphicsCommandList* compute, bool async) {
    ID3D12GraphicsCommandList* list = async ? compute : graphics;
    PIXBeginEvent(list, 0, "Ao");
    if (async) PIXEndEvent(compute);
    else PIXEndEvent(graphics);
}
void TwoSpellings(ID3D12GraphicsCommandList* graphics, ID3D12GraphicsCommandList* compute, bool async) {
    PIXBeginEvent(async ? compute : graphics, 0, "Ao");
    PIXEndEvent(UsesAsync() ? compute : graphics);
}
