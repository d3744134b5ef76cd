#include <d3d12.h>
#include <pix3.h>

[[noreturn]] void Fatal(const char*);
__declspec(noreturn) void Panic();
static void Die(int code) { fprintf(stderr, "%d", code); abort(); }
int Pass(ID3D12GraphicsCommandList* list, int state) {
    PIXBeginEvent(list, 0, "Pass");
    if (state == 1) { Fatal("lost"); return 1; }
    if (state == 2) { Panic(); return 2; }
    if (state == 3) { Die(3); return 3; }
    if (state == 4) { std::terminate(); return 4; }
    if (state == 5) { ExitProcess(1); return 5; }
    if (state == 6) { assert(!"unreachable"); return 6; }
    if (state == 7) { assert(false && "unreachable"); return 7; }
    if (state == 8) { __assume(0); return 8; }
    PIXEndEvent(list);
    return 0;
}
