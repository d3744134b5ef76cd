#include <d3d12.h>
#include <pix3.h>

void Draw(ID3D12GraphicsCommandList* list) {
    PIXBeginEventOnCommandList(list, 0, "Draw");
    list->EndEvent();
}
