#include <d3d12.h>
#include <pix3.h>

ID3D12GraphicsCommandList* CurrentList();
void Frame(ID3D12GraphicsCommandList* list) {
    PIXBeginEvent(CurrentList(), 0, "Ao");
    PIXEndEvent(list);
}
