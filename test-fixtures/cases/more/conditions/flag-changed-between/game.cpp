#include <d3d12.h>
#include <pix3.h>

void Pass(ID3D12GraphicsCommandList* list, bool annotate, int n) {
    if (annotate) PIXBeginEvent(list, 0, "Pass");
    if (n > 100) n = 100;
    list->Dispatch(n, 1, 1);
    if (annotate) PIXEndEvent(list);
}
