#include <pix3.h>

void Run(ID3D12GraphicsCommandList* list, bool isDetailed, bool isCut, int count) {
    PIXBeginEvent(list, 0, "All"); // expect: unclosed-event
    bool hasBegun = false;
    if (isDetailed) { PIXBeginEvent(list, 0, "Detail"); hasBegun = true; }
    for (int i = 0; i < count; ++i) {
        if (isDetailed && isCut) {
            if (hasBegun) PIXEndEvent(list);
            return;
        }
    }
    if (hasBegun) PIXEndEvent(list);
}
