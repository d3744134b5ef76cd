#include <d3d12.h>
#include <pix3.h>

void Draw(ID3D12GraphicsCommandList* list, int n) {
    ZoneScoped
    PIXBeginEvent(list, 0, "Draw"); // expect: unclosed-event
    OPTICK_EVENT("Draw")
    if (n == 0) return;
    WARNING_PUSH WARNING_DISABLE(4100)
    PIXEndEvent(list);
    WARNING_POP
}
