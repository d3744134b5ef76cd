#include <d3d12.h>
#include <pix3.h>

void Shade(ID3D12GraphicsCommandList* list, int model) {
    PIXBeginEvent(list, 0, "Shade");
    switch (model) {
    case 0: list->Dispatch(1, 1, 1); break;
    case 1: list->Dispatch(2, 1, 1); break;
    default: break;
    }
    PIXEndEvent(list);
}
