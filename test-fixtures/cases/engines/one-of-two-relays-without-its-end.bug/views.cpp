#include <pix3.h>

void Submit(ID3D12GraphicsCommandList* list, Frame* frame) {
    PIXBeginEvent(list, 0, "Submit");
    int view = -1;
    for (int item = 0; item < frame->count; ++item) {
        if (ViewOf(item) != view) {
            view = ViewOf(item);
            PIXBeginEvent(list, 0, "View"); // expect: unclosed-event
        }
        if (IsCompute(item)) {
            PIXEndEvent(list);
            PIXBeginEvent(list, 0, "Compute");
        }
    }
    PIXEndEvent(list);
}
