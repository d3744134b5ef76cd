#include <d3d12.h>
#include <pix3.h>

void Pass(ID3D12GraphicsCommandList* list, bool lowEnd) {
    PIXBeginEvent(list, 0, "Pass"); // expect: unclosed-event
#if PLATFORM_HANDHELD
    if (lowEnd) {
        return;
    }
#endif
    PIXEndEvent(list);
}
