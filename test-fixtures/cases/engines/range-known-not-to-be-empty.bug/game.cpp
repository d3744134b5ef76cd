#include <pix3.h>
#include <vector>

void Checked(const std::vector<int>& batches) {
    if (batches.empty()) return;
    bool isFirst = true;
    for (int batch : batches) {
        if (!isFirst) PIXEndEvent();
        PIXBeginEvent(0, "Batch %d", batch);
        isFirst = false;
    }
    PIXEndEvent();
}

void CheckedBySize(const Scene& scene) {
    if (scene.batches.size() == 0) return;
    bool isFirst = true;
    for (int batch : scene.batches) {
        if (!isFirst) PIXEndEvent();
        PIXBeginEvent(0, "Batch %d", batch);
        isFirst = false;
    }
    PIXEndEvent();
}

void ChecksAnother(const std::vector<int>& batches, const std::vector<int>& lights) {
    if (lights.empty()) return;
    bool isFirst = true;
    for (int batch : batches) {
        if (!isFirst) PIXEndEvent();
        PIXBeginEvent(0, "Batch %d", batch);
        isFirst = false;
    }
    PIXEndEvent(); // expect: unmatched-end
}
