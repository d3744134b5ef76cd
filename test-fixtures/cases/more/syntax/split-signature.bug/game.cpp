#include <d3d12.h>
#include <pix3.h>

#ifdef _GAMING_XBOX
void Draw(ID3D12GraphicsCommandList* list, int n, bool compressed)
#else
void Draw(ID3D12GraphicsCommandList* list, int n)
#endif
{
    PIXBeginEvent(list, // expect: unclosed-event
#if BRIGHT
        PIX_COLOR(255, 255, 255),
#else
        0,
#endif
        "Draw");
    if (n == 0) return;
    PIXEndEvent(list);
}
