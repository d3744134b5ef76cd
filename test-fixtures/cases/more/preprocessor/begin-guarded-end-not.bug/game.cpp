#include <d3d12.h>
#include <pix3.h>

void Pass(ID3D12GraphicsCommandList* list) {
#ifdef GAME_MARKERS
    PIXBeginEvent(list, 0, "Pass");
#endif
    list->Dispatch(1, 1, 1);
    PIXEndEvent(list); // expect: unmatched-end
}
