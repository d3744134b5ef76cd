#include <d3d12.h>
#include <pix3.h>

#ifdef USE_PIX_RETAIL
#define CRUMB_BEGIN(list, name) PIXBeginRetailEvent(list, 0, name)
#define CRUMB_END(list) PIXEndRetailEvent(list)
#else
#define CRUMB_BEGIN(list, name) PIXBeginEvent(list, 0, name)
#define CRUMB_END(list) PIXEndEvent(list)
#endif
void Draw(ID3D12GraphicsCommandList* list) {
    CRUMB_BEGIN(list, "Draw");
    CRUMB_END(list);
}
