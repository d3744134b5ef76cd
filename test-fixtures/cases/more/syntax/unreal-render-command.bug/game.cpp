#include <d3d12.h>
#include <pix3.h>

void Enqueue(ID3D12GraphicsCommandList* List, int32 Count)
{
    ENQUEUE_RENDER_COMMAND(DrawSky)([List, Count](FRHICommandListImmediate& RHICmdList)
    {
        PIXBeginEvent(List, 0, TEXT("Sky")); // expect: unclosed-event
        if (Count == 0) return;
        PIXEndEvent(List);
    });
}
