#include <d3d12.h>
#include <pix3.h>

void Pass(ID3D12GraphicsCommandList* list) {
#if QUALITY == 2
    PIXBeginEvent(list, 0, "High");
#elif QUALITY == 1
    PIXBeginEvent(list, 0, "Medium");
#else
    PIXBeginEvent(list, 0, "Low");
#endif
#if 0
    return;
#endif
    PIXEndEvent(list);
}
