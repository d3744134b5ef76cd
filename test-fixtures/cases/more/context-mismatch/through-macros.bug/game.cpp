#include <d3d12.h>
#include <pix3.h>

#define CPU_BEGIN(name) PIXBeginEvent(0, name)
#define CPU_END() PIXEndEvent()
#define GPU_BEGIN(list, name) PIXBeginEvent(list, 0, name)
#define GPU_END(list) PIXEndEvent(list)
void Draw(ID3D12GraphicsCommandList* list) {
    GPU_BEGIN(list, "Draw");
    list->Dispatch(1, 1, 1);
    CPU_END(); // expect: context-mismatch
}
