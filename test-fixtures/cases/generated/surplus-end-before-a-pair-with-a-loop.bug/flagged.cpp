#include <pix3.h>

void RunFlagged(ID3D12GraphicsCommandList* list, bool isDetailed, bool isCut, int count) {
    PIXEndEvent(list); // expect: unmatched-end
    bool hasBegun = false;
    if (isDetailed) { PIXBeginEvent(list, 0, "Detail"); hasBegun = true; }
    int i = 0;
    do {
        if (isDetailed && isCut) {
            if (hasBegun) PIXEndEvent(list);
            return;
        }
    } while (++i < count);
    if (hasBegun) PIXEndEvent(list);
}
