#include <d3d12.h>
#include <pix3.h>

void Mips(ID3D12GraphicsCommandList* list) {
    for (int mip = 0; mip < 12; ++mip) {
        PIXBeginEvent(list, 0, "Mip"); // expect: unclosed-event
        if (mip >= 8) continue;
        PIXEndEvent(list);
    }
}
