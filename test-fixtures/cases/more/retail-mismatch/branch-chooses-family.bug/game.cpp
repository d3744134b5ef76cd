#include <d3d12.h>
#include <pix3.h>

void Draw(ID3D12GraphicsCommandList* list, bool important) {
    if (important) PIXBeginRetailEvent(list, 0, "Draw");
    else PIXBeginEvent(list, 0, "Draw");
    list->Dispatch(1, 1, 1);
    PIXEndEvent(list); // expect: retail-mismatch
}
