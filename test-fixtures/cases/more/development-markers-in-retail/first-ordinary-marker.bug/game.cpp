#include <d3d12.h>
#include <pix3.h>


void Sky(ID3D12GraphicsCommandList* list) {
    PIXBeginRetailEvent(list, 0, "Sky");
    PIXScopedEvent(0, "Record sky"); // expect: development-markers-in-retail
    PIXSetMarker(list, 0, "Stars");
    PIXEndRetailEvent(list);
}
