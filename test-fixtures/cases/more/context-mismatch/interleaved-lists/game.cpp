#include <d3d12.h>
#include <pix3.h>

void Overlap(ID3D12GraphicsCommandList* a, ID3D12GraphicsCommandList* b) {
    PIXBeginEvent(a, 0, "A");
    PIXBeginEvent(b, 0, "B");
    PIXEndEvent(a);
    PIXEndEvent(b);
}
