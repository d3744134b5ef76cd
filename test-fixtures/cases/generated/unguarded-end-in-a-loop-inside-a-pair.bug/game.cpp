#include <pix3.h>

void Run(ID3D12GraphicsCommandList* list, bool isDetailed, int count) {
    PIXBeginEvent(list, 0, "All");
    for (int i = 0; i < count; ++i) {
        if (isDetailed) PIXBeginEvent(list, 0, "One");
        PIXEndEvent(list); // expect: unmatched-end
    }
    PIXEndEvent(list);
}
