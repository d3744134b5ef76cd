#include <d3d12.h>
#include <pix3.h>

ID3D12GraphicsCommandList* AcquireList();
void Split(ID3D12GraphicsCommandList* list) {
    list->Close();
    list = AcquireList();
    PIXSetMarker(list, 0, "Second half");
}
