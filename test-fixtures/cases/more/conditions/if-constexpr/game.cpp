#include <d3d12.h>
#include <pix3.h>

template <bool Annotate> void Pass(ID3D12GraphicsCommandList* list) {
    if constexpr (Annotate) { PIXBeginEvent(list, 0, "Pass"); }
    list->Dispatch(1, 1, 1);
    if constexpr (Annotate) { PIXEndEvent(list); }
}
