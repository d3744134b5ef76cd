#include <d3d12.h>
#include <pix3.h>

namespace prof {
void Begin(const char* name) { PIXBeginEvent(0, name); }
void Begin(ID3D12GraphicsCommandList* list, const char* name) { PIXBeginEvent(list, 0, name); }
void End() { PIXEndEvent(); }
void End(ID3D12GraphicsCommandList* list) { PIXEndEvent(list); }
}
using namespace prof;
void Draw(ID3D12GraphicsCommandList* list) {
    Begin(list, "Draw");
    End(list);
}
