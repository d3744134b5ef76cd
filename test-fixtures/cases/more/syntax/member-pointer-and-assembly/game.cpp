#include <d3d12.h>
#include <pix3.h>

struct Passes { void Sky(); };
void Run(ID3D12GraphicsCommandList* list, Passes* passes, void (Passes::*pass)()) {
    PIXBeginEvent(list, 0, "Run");
    (passes->*pass)();
    __asm { int 3 }
    PIXEndEvent(list);
}
