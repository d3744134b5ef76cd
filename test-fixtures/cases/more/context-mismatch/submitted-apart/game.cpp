#include <d3d12.h>
#include <pix3.h>

void Frame(ID3D12CommandQueue* direct, ID3D12CommandQueue* compute, ID3D12GraphicsCommandList* first, ID3D12GraphicsCommandList* second) {
    PIXBeginEvent(first, 0, "Frame");
    PIXEndEvent(first);
    ID3D12CommandList* a[] = { first };
    ID3D12CommandList* b[] = { second };
    direct->ExecuteCommandLists(1, a);
    compute->ExecuteCommandLists(1, b);
}
