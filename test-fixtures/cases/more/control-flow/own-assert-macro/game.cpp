#include <d3d12.h>
#include <pix3.h>

void ReportAssert(const char*);
#define GFX_ASSERT(x) do { if (!(x)) { ReportAssert(#x); __debugbreak(); } } while (0)
#define GFX_UNREACHABLE() GFX_ASSERT(false)
void Draw(ID3D12GraphicsCommandList* list, int kind) {
    if (kind == 0) PIXBeginEvent(list, 0, "A");
    else if (kind == 1) PIXBeginEvent(list, 0, "B");
    else GFX_UNREACHABLE();
    PIXEndEvent(list);
}
