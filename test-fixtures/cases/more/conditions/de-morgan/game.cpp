#include <d3d12.h>
#include <pix3.h>

void Pass(ID3D12GraphicsCommandList* list, bool quiet, int level) {
    if (!quiet && level > 1) PIXBeginEvent(list, 0, "Pass");
    list->Dispatch(1, 1, 1);
    if (quiet || level <= 1) return;
    PIXEndEvent(list);
}
