#include <d3d12.h>
#include <pix3.h>

void Draw(ID3D12GraphicsCommandList* list, bool quiet) {
    if (!quiet) PIXBeginEvent(list, 0, "Draw");
    list->Dispatch(1, 1, 1);
    if (!quiet) PIXEndEvent(list);
}
