#include "pch.h"
#include <d3d12.h>
#include <pix3.h>

void Sky(ID3D12GraphicsCommandList* list) {
    PIXSetRetailMarker(list, 0, "Sky");
    PIXSetMarker(list, 0, "Sky detail");
}
