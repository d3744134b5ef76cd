#include <d3d12.h>
#include <pix3.h>
#include <wil/resource.h>

void Pass(ID3D12GraphicsCommandList* list, int n) {
    PIXBeginEvent(list, 0, "Pass");
    auto end = wil::scope_exit([&] { PIXEndEvent(list); });
    if (n == 0) return;
    list->Dispatch(n, 1, 1);
}
