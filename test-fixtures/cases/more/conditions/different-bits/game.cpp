#include <d3d12.h>
#include <pix3.h>

enum { kMarkers = 1, kTimers = 2 };
void Pass(ID3D12GraphicsCommandList* list, unsigned flags) {
    if (flags & kMarkers) PIXBeginEvent(list, 0, "Pass");
    list->Dispatch(1, 1, 1);
    if ((flags & kMarkers) != 0) PIXEndEvent(list);
}
