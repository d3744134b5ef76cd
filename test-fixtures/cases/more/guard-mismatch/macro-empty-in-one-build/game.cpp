#include <d3d12.h>
#include <pix3.h>

#if ENABLE_MARKERS
#define MARK_BEGIN(list, name) PIXBeginEvent(list, 0, name)
#else
#define MARK_BEGIN(list, name)
#endif
#if ENABLE_MARKERS
#define MARK_END(list) PIXEndEvent(list)
#else
#define MARK_END(list)
#endif
void Draw(ID3D12GraphicsCommandList* list) {
    MARK_BEGIN(list, "Draw");
    MARK_END(list);
}
