#include "Sky.h"
#include <d3d12.h>
#include <pix3.h>

void Frame(ID3D12GraphicsCommandList* list) {
    PIXBeginEvent(list, 0, "Frame");
    DrawSky(list);
    PIXEndEvent(list);
}
