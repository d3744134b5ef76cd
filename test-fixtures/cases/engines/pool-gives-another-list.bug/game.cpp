#include <pix3.h>

ID3D12GraphicsCommandList* GetNewList();

void TwoLists() {
    ID3D12GraphicsCommandList* first = GetNewList();
    first->Close();
    ID3D12GraphicsCommandList* second = GetNewList();
    PIXSetMarker(second, 0, "Second");
    second->Close();
    PIXSetMarker(second, 0, "Late"); // expect: marker-after-close
}
