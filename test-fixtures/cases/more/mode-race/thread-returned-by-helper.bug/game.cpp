#include "Gpu.h"
#include <d3d12.h>

static std::thread StartLoader(Gpu& gpu) { return std::thread([&gpu] { gpu.MakeFence(); }); }
void Start(Gpu& gpu) {
    std::thread loader = StartLoader(gpu);
    gpu.tools->SetUserDefinedAnnotationMode(D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL); // expect: mode-race
    loader.join();
}
