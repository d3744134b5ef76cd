#include <d3d12.h>
#include <pix3.h>

void Marker(ID3D12GraphicsCommandList* list, const char* name) {
    if (name) PIXBeginEvent(list, 0, name);
    else PIXEndEvent(list);
}
void Draw(ID3D12GraphicsCommandList* list, int n) {
    Marker(list, "Draw"); // expect: unclosed-event
    if (n == 0) return;
    Marker(list, nullptr);
}
