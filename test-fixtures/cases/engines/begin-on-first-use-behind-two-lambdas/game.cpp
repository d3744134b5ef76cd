#include <pix3.h>
#include <vector>

void Sync(ID3D12GraphicsCommandList* list, bool isResized, const std::vector<bool>& changed) {
    bool hasBegun = false;
    auto ensureBegun = [&] {
        if (!hasBegun) PIXBeginEvent(list, 0, "Sync");
        hasBegun = true;
    };
    if (isResized) ensureBegun();
    auto copy = [&](size_t index) {
        ensureBegun();
        Copy(list, index);
    };
    for (size_t i = 0; i < changed.size(); ++i) {
        if (changed[i]) copy(i);
    }
    if (hasBegun) PIXEndEvent(list);
}
