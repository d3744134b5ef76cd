#include <d3d12.h>
#include <pix3.h>

bool Step(int);
bool Bake(ID3D12GraphicsCommandList* list) {
    auto fail = [&] { PIXEndEvent(list); return false; };
    PIXBeginEvent(list, 0, "Bake");
    if (!Step(0)) return fail();
    if (!Step(1)) return fail();
    PIXEndEvent(list);
    return true;
}
