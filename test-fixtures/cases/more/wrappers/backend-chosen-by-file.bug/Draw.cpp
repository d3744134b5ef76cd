#include "Gpu.h"

void Draw(Cmd* cmd, int n) {
    GpuPush(cmd, "Draw"); // expect: unclosed-event
    if (n == 0) return;
    GpuPop(cmd);
}
