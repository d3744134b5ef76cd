#include "Gpu.h"
#include <d3d12.h>

static void Configure(Gpu& gpu) {
    std::mutex mutex;
    std::lock_guard lock(mutex);
    gpu.tools->SetUserDefinedAnnotationMode(D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL); // expect: mode-race
    gpu.MakeFence();
}
void Start(Gpu& gpu) {
    std::thread worker([&] { Configure(gpu); });
    Configure(gpu);
    worker.join();
}
