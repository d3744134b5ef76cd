#include <d3d12.h>
#include <pix3.h>

template <class F> void Annotated(ID3D12GraphicsCommandList* list, const char* name, F&& body) {
    PIXBeginEvent(list, 0, name);
    body();
    PIXEndEvent(list);
}
void Draw(ID3D12GraphicsCommandList* list, int n) {
    Annotated(list, "Draw", [&] {
        if (n == 0) return;
        list->Dispatch(n, 1, 1);
    });
}
