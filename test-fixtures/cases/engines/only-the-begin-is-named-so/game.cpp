#include <pix3.h>

struct Frames {
    void BeginFrame(ID3D12GraphicsCommandList* list) { Submit([=] { PIXBeginEvent(list, 0, "Frame"); }); }
    void Present(ID3D12GraphicsCommandList* list) { Submit([=] { PIXEndEvent(list); Flip(); }); }
};

void Tick(Frames& frames, ID3D12GraphicsCommandList* list) {
    frames.BeginFrame(list);
    frames.Present(list);
}
