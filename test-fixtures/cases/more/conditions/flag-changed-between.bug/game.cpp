#include <d3d12.h>
#include <pix3.h>

void Pass(ID3D12GraphicsCommandList* list, bool annotate, int n) {
    if (annotate) PIXBeginEvent(list, 0, "Pass"); // expect: unclosed-event
    if (n > 100) annotate = false;
    list->Dispatch(n, 1, 1);
    if (annotate) PIXEndEvent(list);
}
