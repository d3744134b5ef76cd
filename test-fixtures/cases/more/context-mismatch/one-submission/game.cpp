#include <d3d12.h>
#include <pix3.h>

void Frame(ID3D12CommandQueue* queue, ID3D12GraphicsCommandList* first, ID3D12GraphicsCommandList* last) {
    PIXBeginEvent(first, 0, "Frame");
    first->Close();
    PIXEndEvent(last);
    last->Close();
    std::array<ID3D12CommandList*, 2> lists{ first, last };
    queue->ExecuteCommandLists(UINT(lists.size()), lists.data());
}
