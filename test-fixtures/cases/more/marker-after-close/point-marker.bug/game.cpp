#include <d3d12.h>
#include <pix3.h>

void Finish(ID3D12GraphicsCommandList* list) {
    ThrowIfFailed(list->Close());
    PIXSetMarker(list, 0, "Done"); // expect: marker-after-close
}
