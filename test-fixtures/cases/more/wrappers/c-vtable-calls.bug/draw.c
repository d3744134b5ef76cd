#include <d3d12.h>

int draw(ID3D12GraphicsCommandList* list, int class) {
    int new = class + 1;
    list->lpVtbl->BeginEvent(list, 1, "draw", 5); // expect: unclosed-event
    if (!new) return 0;
    list->lpVtbl->EndEvent(list);
    return 1;
}
