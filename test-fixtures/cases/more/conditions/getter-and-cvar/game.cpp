#include <d3d12.h>
#include <pix3.h>

struct Cvar { int Get() const; };
extern Cvar r_markers;
struct Renderer { static Renderer& Instance(); bool Capturing() const; };
void Work();
void Pass(ID3D12GraphicsCommandList* list) {
    if (r_markers.Get() != 0 && Renderer::Instance().Capturing()) PIXBeginEvent(list, 0, "Pass");
    Work();
    if (Renderer::Instance().Capturing() && r_markers.Get()) PIXEndEvent(list);
}
