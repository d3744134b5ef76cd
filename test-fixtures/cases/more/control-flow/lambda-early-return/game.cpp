#include <d3d12.h>
#include <pix3.h>

template <class F> void ForEachView(F f);
void Views(ID3D12GraphicsCommandList* list) {
    PIXBeginEvent(list, 0, "Views");
    ForEachView([&](int view) {
        if (view < 0) return;
        PIXBeginEvent(list, 0, "View %d", view);
        list->Dispatch(1, 1, 1);
        PIXEndEvent(list);
    });
    PIXEndEvent(list);
}
