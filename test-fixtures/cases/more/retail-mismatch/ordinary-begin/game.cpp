#include <d3d12.h>
#include <pix3.h>

void Draw(ID3D12CommandQueue* queue) {
    PIXBeginRetailEvent(queue, 0, L"Frame");
    PIXEndRetailEvent(queue);
}
