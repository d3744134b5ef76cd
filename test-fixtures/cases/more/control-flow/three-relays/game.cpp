#include <pix3.h>

void Submit(ID3D12GraphicsCommandList* list, const Frame& frame) {
    PIXBeginEvent(list, 0, "Submit");
    bool wasCompute = false;
    int view = -1;
    for (int item = 0; item < frame.count; ++item) {
        if (ViewOf(item) != view) {
            view = ViewOf(item);
            PIXEndEvent(list);
            PIXBeginEvent(list, 0, "View");
        }
        if (IsCompute(item)) {
            if (!wasCompute) {
                wasCompute = true;
                PIXEndEvent(list);
                PIXBeginEvent(list, 0, "Compute");
            }
            continue;
        }
        if (wasCompute) {
            wasCompute = false;
            PIXEndEvent(list);
            PIXBeginEvent(list, 0, "Draw");
        }
    }
    PIXEndEvent(list);
}

void TwoSpellings(ID3D12GraphicsCommandList* list, const Frame& frame) {
    for (int item = 0; item < frame.count; ++item) {
        if (HasName(item)) PIXBeginEvent(list, 0, "Item");
        if (IsNamed(item)) {
            PIXEndEvent(list);
            PIXBeginEvent(list, 0, "Resolve");
            PIXEndEvent(list);
        }
    }
}
