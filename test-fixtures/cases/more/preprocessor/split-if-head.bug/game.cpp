#include <d3d12.h>
#include <pix3.h>

void Pass(ID3D12GraphicsCommandList* list, bool a, bool b) {
    PIXBeginEvent(list, 0, "Pass"); // expect: unclosed-event
#if EDITOR
    if (a || b) {
#else
    if (a) {
#endif
        return;
    }
    PIXEndEvent(list);
}
