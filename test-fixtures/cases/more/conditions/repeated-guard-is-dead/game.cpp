#include <d3d12.h>
#include <pix3.h>

void Fog(ID3D12GraphicsCommandList* list, const float* density) {
    if (density == nullptr) return;
    PIXBeginEvent(list, 0, "Fog");
    if (!density) return;
    PIXEndEvent(list);
}
