#include <d3d12.h>
#include <pix3.h>

bool Draw();
static bool Finish(ID3D12GraphicsCommandList* list) { PIXEndEvent(list); return true; }
static bool Start(ID3D12GraphicsCommandList* list) { PIXBeginEvent(list, 0, "Pass"); return true; }
bool Pass(ID3D12GraphicsCommandList* list) {
    Start(list);
    const bool drawn = Draw();
    return Finish(list) && drawn;
}
