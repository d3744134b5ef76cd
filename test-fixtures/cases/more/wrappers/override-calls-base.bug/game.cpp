#include <d3d12.h>
#include <pix3.h>

struct Pass {
    virtual void Begin(ID3D12GraphicsCommandList* list) { PIXBeginEvent(list, 0, "Pass"); }
    virtual void End(ID3D12GraphicsCommandList* list) { PIXEndEvent(list); }
};
struct ShadowPass : Pass {
    void Begin(ID3D12GraphicsCommandList* list) override { __super::Begin(list); list->Dispatch(1, 1, 1); }
    void End(ID3D12GraphicsCommandList* list) override { list->Dispatch(2, 1, 1); Pass::End(list); }
};
void Run(Pass* pass, ID3D12GraphicsCommandList* list, bool skip) {
    pass->Begin(list); // expect: unclosed-event
    if (skip) return;
    pass->End(list);
}
