#include <d3d12.h>
#include <pix3.h>

void Frame(ID3D12GraphicsCommandList* graphics, ID3D12GraphicsCommandList* compute, bool async) {
    ID3D12GraphicsCommandList* list = async ? compute : graphics;
    PIXBeginEvent(list, 0, "Ao");
    list->Dispatch(1, 1, 1);
    list = graphics;
    PIXEndEvent(list); // expect: context-mismatch
}
