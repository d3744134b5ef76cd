#include <d3d12.h>
#include <pix3.h>

void Pass(ID3D12GraphicsCommandList* list, bool verbose) {
        PIXScopedEvent(list, 0, "Pass");
    list->Dispatch(1, 1, 1);
}
