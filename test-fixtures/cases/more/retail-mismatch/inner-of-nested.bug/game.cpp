#include <d3d12.h>
#include <pix3.h>

void Draw(ID3D12GraphicsCommandList* list) {
    PIXBeginRetailEvent(list, 0, "Outer");
    {
        PIXBeginEvent(list, 0, "Inner");
        list->Dispatch(1, 1, 1);
        PIXEndRetailEvent(list); // expect: retail-mismatch
    }
    PIXEndRetailEvent(list);
}
