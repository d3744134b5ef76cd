#include <d3d12.h>
#include <pix3.h>

void Draw(ID3D12GraphicsCommandList* list, int n) {
    ZoneScoped
    PIXBeginEvent(list, 0, "Draw");
    OPTICK_EVENT("Draw")
    WARNING_PUSH WARNING_DISABLE(4100)
    PIXEndEvent(list);
    WARNING_POP
}
