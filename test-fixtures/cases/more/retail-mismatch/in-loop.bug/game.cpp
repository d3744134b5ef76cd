#include <d3d12.h>
#include <pix3.h>

void Draw(ID3D12GraphicsCommandList* list, int n) {
    PIXScopedRetailEventObject<ID3D12GraphicsCommandList> all(list, 0, "All");
    for (int i = 0; i < n; ++i) {
        PIXBeginEvent(list, 0, "Item");
        PIXEndRetailEvent(list); // expect: retail-mismatch
    }
}
