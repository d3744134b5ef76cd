#include <d3d12.h>
#include <pix3.h>

void Present(ID3D12CommandQueue* queue, IDXGISwapChain* chain) {
    chain->Present(1, 0);
    PIXEndEvent(queue); // expect: unmatched-end
}
