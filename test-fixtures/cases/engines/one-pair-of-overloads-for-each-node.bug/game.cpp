#include <pix3.h>

struct Visitor {
    void Begin(const Pass& pass) { PIXBeginEvent(list, 0, "Pass"); } // expect: guard-mismatch
    void Begin(const Queue& queue) { PIXBeginEvent(list, 0, "Queue"); }
    void End(const Queue& queue) { PIXEndEvent(list); }
    void End(const Pass& pass) {
        if (isCustom) return;
        PIXEndEvent(list);
    }
    ID3D12GraphicsCommandList* list;
    bool isCustom;
};
