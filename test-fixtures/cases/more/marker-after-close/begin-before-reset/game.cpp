#include <d3d12.h>
#include <pix3.h>

void Twice(ID3D12GraphicsCommandList* list, ID3D12CommandAllocator* allocator) {
    list->Close();
    list->Reset(allocator, nullptr);
    PIXBeginEvent(list, 0, "Second");
    PIXEndEvent(list);
}
