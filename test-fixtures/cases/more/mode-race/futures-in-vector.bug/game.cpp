#include "Gpu.h"
#include <d3d12.h>

void Start(Gpu& gpu) {
    std::vector<std::future<void>> jobs;
    for (int i = 0; i < 4; ++i) jobs.push_back(std::async(std::launch::async, &Gpu::MakeFence, &gpu));
    gpu.tools->SetUserDefinedAnnotationMode(D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL); // expect: mode-race
}
