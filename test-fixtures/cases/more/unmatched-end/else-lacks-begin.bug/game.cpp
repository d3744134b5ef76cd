#include <d3d12.h>
#include <pix3.h>

void Shadows(ID3D12GraphicsCommandList* list, int kind) {
    if (kind == 0) {
        PIXBeginEvent(list, 0, "Spot");
    } else if (kind == 1) {
        PIXBeginEvent(list, 0, "Point");
    } else {
        list->Dispatch(1, 1, 1);
    }
    PIXEndEvent(list); // expect: unmatched-end
}
