#include <d3d12.h>
#include <pix3.h>

void Frame(ID3D12CommandQueue* queue, ID3D12GraphicsCommandList* first, ID3D12GraphicsCommandList* last) {
    std::vector<ID3D12CommandList*> lists;
    PIXBeginEvent(first, 0, "Frame");
    first->Close();
    lists.push_back(first);
    PIXEndEvent(last);
    last->Close();
    lists.push_back(last);
    queue->ExecuteCommandLists(UINT(lists.size()), lists.data());
}
