#include <pix3.h>

struct State { bool open = false; };
struct Batcher {
    void Add(ID3D12GraphicsCommandList* list, State& state) {
        if (state.open) return;
        PIXBeginEvent(list, 0, "Lazy");
        state.open = true;
    }
};
struct Flusher {
    void Flush(ID3D12GraphicsCommandList* list, State& state) {
        if (!state.open) return;
        PIXEndEvent(list);
        state.open = false;
    }
};
