#include <pix3.h>
#include <wil/resource.h>

void Detailed(ID3D12GraphicsCommandList* list) {
    PIXBeginEvent(list, 0, "Clouds"); // expect: unclosed-event
#ifdef DETAILED_MARKERS
    auto ender = wil::scope_exit([&] { PIXEndEvent(list); });
#endif
    list->Dispatch(1, 1, 1);
}
