#include <d3d12.h>
#include <pix3.h>

void Flush(ID3D12GraphicsCommandList* list, ID3D12CommandAllocator* allocator, bool full) {
    PIXBeginEvent(list, 0, "Upload");
    if (full) {
        list->Close();
    }
    PIXEndEvent(list); // expect: marker-after-close
}
