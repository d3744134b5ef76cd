#include <windows.h>
#include <d3d12.h>

struct PixApi {
    void (WINAPI* begin)(ID3D12GraphicsCommandList*, UINT64, PCSTR);
    void (WINAPI* end)(ID3D12GraphicsCommandList*);
};
static PixApi s_pix;
void LoadPix(HMODULE module) {
    s_pix.begin = reinterpret_cast<decltype(s_pix.begin)>(GetProcAddress(module, "PIXBeginEventOnCommandList"));
    s_pix.end = reinterpret_cast<decltype(s_pix.end)>(GetProcAddress(module, "PIXEndEventOnCommandList"));
}
void Draw(ID3D12GraphicsCommandList* list, int n) {
    if (s_pix.begin) s_pix.begin(list, 0, "Draw");
    if (s_pix.end) (*s_pix.end)(list);
}
