#include <d3d12.h>
#include <pix3.h>

struct List {
    operator ID3D12GraphicsCommandList*() const { return native; }
    ID3D12GraphicsCommandList* operator->() const { return native; }
    ID3D12GraphicsCommandList* native;
};
void Draw(List& list) {
    PIXBeginEvent(list.native, 0, "Draw");
    list->Dispatch(1, 1, 1);
    PIXEndEvent(static_cast<ID3D12GraphicsCommandList*>(list));
}
