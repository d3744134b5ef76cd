#include <d3d12.h>
#include "Pix.h"

void Draw(ID3D12GraphicsCommandList* list, int n) {
    PIXBeginEvent(list, 0, "Draw");
    PIXEndEvent(list);
}
