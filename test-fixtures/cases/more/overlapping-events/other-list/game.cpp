#include <d3d12.h>
#include <pix3.h>

void Frame(ID3D12GraphicsCommandList* graphics, ID3D12GraphicsCommandList* compute) {
    PIXBeginEvent(graphics, 0, "Graphics");
    PIXScopedEvent(compute, 0, "Compute");
    PIXEndEvent(graphics);
}
