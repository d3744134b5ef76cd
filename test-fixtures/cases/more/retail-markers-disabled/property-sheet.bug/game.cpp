#include <d3d12.h>
#include <pix3.h>


void Sky(ID3D12GraphicsCommandList* list) {
    PIXSetMarker(list, 0, "Sky");
    PIXSetRetailMarker(list, 0, "Sky"); // expect: retail-markers-disabled
}
void Water(ID3D12GraphicsCommandList* list) { PIXSetRetailMarker(list, 0, "Water"); }
