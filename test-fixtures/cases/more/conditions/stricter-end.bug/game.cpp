#include <d3d12.h>
#include <pix3.h>

void Pass(ID3D12GraphicsCommandList* list, int level) {
    if (level >= 1) PIXBeginEvent(list, 0, "Pass"); // expect: unclosed-event
    list->Dispatch(1, 1, 1);
    if (level > 1) PIXEndEvent(list);
}
