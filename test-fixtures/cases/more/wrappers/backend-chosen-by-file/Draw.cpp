#include "Gpu.h"

void Draw(Cmd* cmd, int n) {
    GpuPush(cmd, "Draw");
    GpuPop(cmd);
}
