#include <d3d12.h>
#include <pix3.h>

void Draw(ID3D12GraphicsCommandList* list, ID3D12CommandQueue* queue) {
    PIXBeginEventOnCommandQueue(queue, 0, "Draw");
    PIXEndEventOnCommandQueue(queue);
}
