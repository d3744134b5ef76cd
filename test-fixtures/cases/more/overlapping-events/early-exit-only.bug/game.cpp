#include <d3d12.h>
#include <pix3.h>

void Draw(ID3D12GraphicsCommandList* list, int n) {
    PIXBeginEvent(list, 0, "Outer");
    {
        PIXScopedEvent(list, 0, "Inner");
        if (n == 0) {
            PIXEndEvent(list); // expect: overlapping-events
            return;
        }
    }
    PIXEndEvent(list);
}
