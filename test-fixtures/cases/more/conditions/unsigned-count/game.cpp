#include <d3d12.h>
#include <pix3.h>

void Draw(ID3D12GraphicsCommandList* list, size_t count) {
    if (count > 0) PIXBeginEvent(list, 0, "Draw");
    list->Dispatch(1, 1, 1);
    if (count != 0) PIXEndEvent(list);
}
