#include <d3d12.h>
#include <pix3.h>

void Faces(ID3D12GraphicsCommandList* list) {
    for (int face = 0; face < 6; ++face) {
        PIXBeginEvent(list, 0, "Face %d", face);
        list->DrawInstanced(3, 1, 0, 0);
        PIXEndEvent(list);
    }
}
