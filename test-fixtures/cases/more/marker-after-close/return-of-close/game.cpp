#include <d3d12.h>
#include <pix3.h>

HRESULT Record(ID3D12GraphicsCommandList* list) {
    PIXScopedEvent(0, "Record");
    list->Dispatch(1, 1, 1);
    return list->Close();
}
