#include <d3d12.h>
#include <pix3.h>

void Draw(ID3D12GraphicsCommandList* list, bool markers, const char* name) {
    if (markers)
        PIXBeginEvent(list, 0, name);
    list->Dispatch(1, 1, 1);
    if (markers)
        PIXEndEvent(list);
}
