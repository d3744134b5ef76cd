#include "Gpu.h"
#include <d3d12.h>

static void EnableCrumbs(Gpu& gpu) {
    gpu.tools->SetUserDefinedAnnotationMode(D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL); // expect: mode-race
}
void Start(Gpu& gpu) {
    std::thread reporter(EnableCrumbs, std::ref(gpu));
    gpu.MakeFence();
    if (reporter.joinable()) reporter.join();
}
