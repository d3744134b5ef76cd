#include <d3d12.h>
#include <pix3.h>

struct Commands {
    Commands& Begin(const char* name) { PIXBeginEvent(list, 0, name); return *this; }
    Commands& Draw() { list->DrawInstanced(3, 1, 0, 0); return *this; }
    Commands& End() { PIXEndEvent(list); return *this; }
    ID3D12GraphicsCommandList* list;
};
void Sky(Commands& commands) {
    commands.Begin("Sky").Draw().End();
}
