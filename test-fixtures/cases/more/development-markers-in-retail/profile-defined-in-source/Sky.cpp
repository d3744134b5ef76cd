#include "pch.h"
#include <d3d12.h>
#include <pix3.h>

void Sky(ID3D12GraphicsCommandList* list) {
    PIXScopedEvent(list, 0, "Sky");
    PIXSetRetailMarker(list, 0, "Sky");
}
