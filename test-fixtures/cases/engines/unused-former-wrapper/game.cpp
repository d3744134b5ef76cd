#include <pix3.h>

struct Passes {
    void BeginPass(ID3D12GraphicsCommandList* list) { PIXBeginEvent(list, 0, "Pass"); }
    void EndPass(ID3D12GraphicsCommandList* list) { PIXEndEvent(list); }
};

static void BeginPassOld(ID3D12GraphicsCommandList* list) {
    PIXBeginEvent(list, 0, "Pass");
    Clear(list);
}
