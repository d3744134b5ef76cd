#include <d3d12.h>
#include <pix3.h>

void Draw(ID3D12GraphicsCommandList* list, bool markers, int count) {
    if (markers)
        PIXBeginEvent(list, 0, "Draw"); // expect: unclosed-event
    list->Dispatch(count, 1, 1);
    if (markers && count > 0)
        PIXEndEvent(list);
}
