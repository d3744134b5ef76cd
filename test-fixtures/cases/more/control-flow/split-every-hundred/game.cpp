#include <d3d12.h>
#include <pix3.h>

void Draw(ID3D12GraphicsCommandList* list, int n) {
    PIXBeginEvent(list, 0, "Batch");
    for (int i = 0; i < n; ++i) {
        if (i % 100 == 99) {
            PIXEndEvent(list);
            PIXBeginEvent(list, 0, "Batch");
        }
    }
    PIXEndEvent(list);
}
