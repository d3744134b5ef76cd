#include <d3d12.h>
#include <pix3.h>

void Clouds(ID3D12GraphicsCommandList* list) {
    PIXScopedRetailEventObject<ID3D12GraphicsCommandList> event(list, 0, "Clouds"); // expect: retail-markers-disabled
    list->Dispatch(1, 1, 1);
}
