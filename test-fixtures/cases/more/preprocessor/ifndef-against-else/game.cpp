#include <d3d12.h>
#include <pix3.h>

void Pass(ID3D12GraphicsCommandList* list) {
#ifndef FINAL
    PIXBeginEvent(list, 0, "Pass");
#endif
#ifdef FINAL
    list->Dispatch(1, 1, 1);
#else
    list->Dispatch(2, 1, 1);
    PIXEndEvent(list);
#endif
}
