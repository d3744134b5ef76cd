#include <d3d12.h>
#include <pix3.h>

void Mark(ID3D12GraphicsCommandList* list, int a, int b) {
    PIXSetMarker(list, 0, "%d of", a, b); // expect: format-mismatch
    PIXSetMarker(0, L"%d%% of %d", a); // expect: format-mismatch
    PIXSetMarker(list, 0, "100% done, 5% left");
}
