#include <d3d12.h>
#include <pix3.h>

void Mips(ID3D12GraphicsCommandList* list, int count) {
    for (int mip = 0; mip < count; ++mip) {
        if (mip == 0) PIXBeginEvent(list, 0, "Mips");
        list->Dispatch(1, 1, 1);
        if (mip == count - 1) PIXEndEvent(list);
    }
}
