#include <d3d12.h>
#include <pix3.h>

enum class Aa { Fxaa, Taa };
void Resolve(ID3D12GraphicsCommandList* list, Aa mode) {
    PIXBeginEvent(list, 0, "Resolve");
    switch (mode) {
    case Aa::Fxaa:
        list->Dispatch(1, 1, 1);
        PIXEndEvent(list);
    case Aa::Taa:
        list->Dispatch(2, 2, 1);
        PIXEndEvent(list); // expect: unmatched-end
        break;
    }
}
