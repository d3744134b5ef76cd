#include <pix3.h>

void Run(ID3D12GraphicsCommandList* list, bool isCut, bool isLate, int count) {
    PIXEndEvent(list); // expect: unmatched-end
    PIXBeginEvent(list, 0, "All");
    int i = 0;
    do {
        if (isCut && isLate) {
            PIXEndEvent(list);
            return;
        }
    } while (++i < count);
    PIXEndEvent(list);
}
