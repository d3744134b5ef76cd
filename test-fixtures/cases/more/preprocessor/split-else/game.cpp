#include <d3d12.h>
#include <pix3.h>

void Pass(ID3D12GraphicsCommandList* list, bool traced) {
#if RAY_TRACING
    if (traced) {
        PIXBeginEvent(list, 0, "Traced");
    } else
#endif
    {
        PIXBeginEvent(list, 0, "Raster");
    }
    PIXEndEvent(list);
}
