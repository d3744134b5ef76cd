#include <d3d12.h>
#include <pix3.h>

void Finish(ID3D12GraphicsCommandList* list) {
    PIXSetMarker(list, 0, "Done");
    ThrowIfFailed(list->Close());
}
