#include <d3d12.h>
#include <pix3.h>

constexpr bool kSkipFog = false;
void Fog(ID3D12GraphicsCommandList* list) {
    PIXBeginEvent(list, 0, "Fog");
    if (kSkipFog) return;
    PIXEndEvent(list);
}
