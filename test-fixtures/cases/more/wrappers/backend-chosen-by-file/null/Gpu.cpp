#include "../Gpu.h"

void GpuPush(Cmd*, const char*) {}
void GpuPop(Cmd*) {}
