#include <d3d12.h>
#include <pix3.h>

#define GPU_BLOCK(list, name) for (int once = (PIXBeginEvent(list, 0, name), 1); once; once = 0, PIXEndEvent(list))
void Draw(ID3D12GraphicsCommandList* list, int n) {
    GPU_BLOCK(list, "Draw") {
        list->Dispatch(n, 1, 1);
    }
}
