#include <d3d12.h>
#include <pix3.h>

struct State { bool open = false; };
static void Ensure(ID3D12GraphicsCommandList* list, State& state) {
    if (state.open) return;
    PIXBeginEvent(list, 0, "Lazy");
    state.open = true;
}
void Draw(ID3D12GraphicsCommandList* list, int n) {
    State state;
    for (int i = 0; i < n; ++i) Ensure(list, state);
    if (state.open) PIXEndEvent(list);
}
