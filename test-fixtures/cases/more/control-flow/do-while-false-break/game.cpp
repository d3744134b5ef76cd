#include <d3d12.h>
#include <pix3.h>

bool Prepare();
void Upload(ID3D12GraphicsCommandList* list) {
    do {
        PIXBeginEvent(list, 0, "Upload");
        if (!Prepare()) break;
        list->Dispatch(1, 1, 1);
    } while (false);
    PIXEndEvent(list);
}
