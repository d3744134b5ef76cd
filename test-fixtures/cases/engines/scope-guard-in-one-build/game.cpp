#include <pix3.h>
#include <wil/resource.h>

void Detailed(ID3D12GraphicsCommandList* list, bool isEmpty) {
#ifdef DETAILED_MARKERS
    PIXBeginEvent(list, 0, "Clouds");
    auto ender = wil::scope_exit([&] { PIXEndEvent(list); });
#endif
    if (isEmpty) return;
    list->Dispatch(1, 1, 1);
}

void Coarse(ID3D12GraphicsCommandList* list, bool isEmpty) {
#if SHIPPING
    (void)list;
#else
    struct Zone {
        Zone() { PIXBeginEvent(0, "Rain"); }
        ~Zone() { PIXEndEvent(); }
    } zone;
#endif
    if (isEmpty) return;
    list->Dispatch(1, 1, 1);
}
