#include <d3d12.h>
#include <pix3.h>

struct Pass { virtual void Run(ID3D12GraphicsCommandList* list) = 0; };
struct Sky : Pass {
    void Run(ID3D12GraphicsCommandList* list) override {
        PIXBeginEvent(list, 0, "Sky"); // expect: unclosed-event
        list->DrawInstanced(3, 1, 0, 0);
    }
};
struct Water : Pass {
    void Run(ID3D12GraphicsCommandList* list) override { PIXBeginEvent(list, 0, "Water"); PIXEndEvent(list); }
};
void Frame(ID3D12GraphicsCommandList* list, std::span<Pass*> passes) { for (Pass* pass : passes) pass->Run(list); }
