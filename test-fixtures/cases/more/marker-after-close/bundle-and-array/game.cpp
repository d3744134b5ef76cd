#include <d3d12.h>
#include <pix3.h>

void Record(ID3D12GraphicsCommandList* list, ID3D12GraphicsCommandList* bundle, ID3D12GraphicsCommandList** workers, int n) {
    PIXScopedEvent(list, 0, "Record");
    bundle->Close();
    for (int i = 0; i < n; ++i) {
        PIXSetMarker(workers[i], 0, "Worker");
        workers[i]->Close();
    }
}
