#include <d3d12.h>
#include <pix3.h>

bool Hit(int, int);
void Search(ID3D12GraphicsCommandList* list, int w, int h) {
    for (int y = 0; y < h; ++y) {
        PIXBeginEvent(list, 0, "Row"); // expect: unclosed-event
        for (int x = 0; x < w; ++x)
            if (Hit(x, y)) {
                goto found;
            }
        PIXEndEvent(list);
    }
found:
    list->Dispatch(1, 1, 1);
}
