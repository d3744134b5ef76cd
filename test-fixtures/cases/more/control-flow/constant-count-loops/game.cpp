#include <d3d12.h>
#include <pix3.h>

void Nest(ID3D12GraphicsCommandList* list) {
    for (int i = 0; i < 3; ++i) PIXBeginEvent(list, 0, "Level %d", i);
    list->Dispatch(1, 1, 1);
    for (int i = 0; i < 3; ++i) PIXEndEvent(list);
}
