#include "Gpu.h"

int main() {
    Gpu gpu;
    gpu.CreateDevice();
    InstallCrashReporter(gpu);
    gpu.CreateQueues();
}
