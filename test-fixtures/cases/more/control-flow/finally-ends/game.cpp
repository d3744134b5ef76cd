#include <d3d12.h>
#include <pix3.h>

bool Step();
void Guarded(ID3D12GraphicsCommandList* list) {
    PIXBeginEvent(list, 0, "Guarded");
    __try {
        if (!Step()) return;
        if (!Step()) __leave;
        list->Dispatch(1, 1, 1);
    } __finally {
        PIXEndEvent(list);
    }
}
