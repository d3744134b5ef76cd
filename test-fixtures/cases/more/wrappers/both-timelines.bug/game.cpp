#include <d3d12.h>
#include <pix3.h>

void Open(ID3D12GraphicsCommandList* list, const char* name) { PIXBeginEvent(0, name); PIXBeginEvent(list, 0, name); }
void Shut(ID3D12GraphicsCommandList* list) { PIXEndEvent(list); PIXEndEvent(); }
void Draw(ID3D12GraphicsCommandList* list, int n) {
    Open(list, "Draw"); // expect: unclosed-event
    if (n == 0) return;
    Shut(list);
}
