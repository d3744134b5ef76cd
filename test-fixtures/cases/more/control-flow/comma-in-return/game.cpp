#include <d3d12.h>
#include <pix3.h>

int Count(ID3D12GraphicsCommandList* list, int n) {
    PIXBeginEvent(list, 0, "Count");
    if (n < 0) return PIXEndEvent(list), -1;
    return (PIXEndEvent(list), n);
}
