#include "Sky.h"
#include <d3d12.h>
#include <pix3.h>

void DrawSky(ID3D12GraphicsCommandList* list) {
    PIXBeginEvent(list, 0, "Sky");
    list->DrawInstanced(3, 1, 0, 0);
    PIXEndEvent(list);
}
