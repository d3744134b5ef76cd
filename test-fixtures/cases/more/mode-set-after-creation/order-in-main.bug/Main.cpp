#include "Gpu.h"

int main() {
    Gpu gpu;
    gpu.CreateDevice();
    gpu.CreateQueues();
    InstallCrashReporter(gpu);
}
