#include <d3d12.h>
#include <pix3.h>

void Chunks(ID3D12GraphicsCommandList* list, ID3D12CommandAllocator* allocator, int n) {
    for (int i = 0; i < n; ++i) {
        PIXSetMarker(list, 0, "Chunk %d", i); // expect: marker-after-close
        list->Close();
    }
}
