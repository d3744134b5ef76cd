#include <d3d12.h>
#include <pix3.h>

bool Step(int);
bool Bake(ID3D12GraphicsCommandList* list) {
    PIXBeginEvent(list, 0, "Bake");
    const bool ok = [&] {
        if (!Step(0)) return false;
        return Step(1);
    }();
    PIXEndEvent(list);
    return ok;
}
