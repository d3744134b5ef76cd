#include <d3d12.h>
#include <pix3.h>

void Pass(ID3D12GraphicsCommandList* list) {
    PIXScopedEventObject<ID3D12GraphicsCommandList>(list, 0, "Pass"); // expect: empty-scope
    list->Dispatch(1, 1, 1);
}
