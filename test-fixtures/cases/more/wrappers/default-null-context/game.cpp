#include <d3d12.h>
#include <pix3.h>

void Open(const char* name, ID3D12GraphicsCommandList* list = nullptr) {
    if (list) PIXBeginEvent(list, 0, name);
    else PIXBeginEvent(0, name);
}
void Shut(ID3D12GraphicsCommandList* list = nullptr) {
    if (list) PIXEndEvent(list);
    else PIXEndEvent();
}
void Draw(ID3D12GraphicsCommandList* list, int n) {
    Open("Cpu");
    Open("Gpu", list);
    Shut(list);
    Shut();
}
