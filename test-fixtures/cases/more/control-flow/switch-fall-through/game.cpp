#include <d3d12.h>
#include <pix3.h>

void Blur(ID3D12GraphicsCommandList* list, int quality) {
    switch (quality) {
    case 2:
        PIXBeginEvent(list, 0, "Wide");
        list->Dispatch(4, 4, 1);
        PIXEndEvent(list);
        [[fallthrough]];
    case 1:
        PIXBeginEvent(list, 0, "Narrow");
        list->Dispatch(2, 2, 1);
        PIXEndEvent(list);
        break;
    }
}
