#include <pix3.h>

void Stops(ID3D12GraphicsCommandList* list, int n) {
    for (int i = 0; i < n; ++i) {
        PIXBeginEvent(list, 0, "Item");
        if (i == 7) {
            PIXEndEvent(list);
            break;
        }
        PIXEndEvent(list);
    }
}
void Relays(ID3D12GraphicsCommandList* list, int n) {
    for (int i = 0; i < n; ++i) {
        if (i == 0) PIXBeginEvent(list, 0, "Near");
        if (i == 4) {
            PIXEndEvent(list);
            PIXBeginEvent(list, 0, "Far");
        }
    }
    if (n > 0) PIXEndEvent(list);
}
void TwoSingledOut(ID3D12GraphicsCommandList* list, int n) {
    for (int i = 0; i < n; ++i) {
        if (i == 2) PIXBeginEvent(list, 0, "Middle");
        if (i == 3) PIXEndEvent(list);
    }
}
