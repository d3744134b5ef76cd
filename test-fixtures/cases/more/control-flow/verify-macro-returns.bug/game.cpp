#include <d3d12.h>
#include <pix3.h>

void LogError(const char*);
#define VERIFY_OR_RETURN(x, ...) if (!(x)) { LogError(#x); return __VA_ARGS__; } else (void)0
bool Draw(ID3D12GraphicsCommandList* list, void* mesh) {
    PIXBeginEvent(list, 0, "Draw"); // expect: unclosed-event
    VERIFY_OR_RETURN(mesh, false);
    PIXEndEvent(list);
    return true;
}
