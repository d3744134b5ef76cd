#include <d3d12.h>
#include <pix3.h>

void Pass(ID3D12GraphicsCommandList* list, bool on) {
#if MARKERS
    if (on) {
        PIXBeginEvent(list, 0, "Pass");
#endif
        list->Dispatch(1, 1, 1);
#if MARKERS
        PIXEndEvent(list);
    }
#endif
}
