#include <d3d12.h>
#include <pix3.h>

bool Step();
void Draw(ID3D12GraphicsCommandList* list, int n) {
    bool failed = false;
    PIXBeginEvent(list, 0, "Draw");
    for (int i = 0; i < n && !failed; ++i) {
        if (!Step()) { PIXEndEvent(list); failed = true; }
    }
    if (!failed) PIXEndEvent(list);
}
