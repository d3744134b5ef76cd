#include <d3d12.h>
#include <pix3.h>

void SubmitAndReopen(ID3D12GraphicsCommandList* list);
void Split(ID3D12GraphicsCommandList* list) {
    list->Close();
    SubmitAndReopen(list);
    PIXSetMarker(list, 0, "Second half");
}
