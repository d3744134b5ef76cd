#include "Gpu.h"
#include <d3d12.h>

void Start(Gpu& gpu, int count) {
    std::vector<std::thread> workers;
    for (int i = 0; i < count; ++i) workers.emplace_back([&] { gpu.MakeFence(); });
    gpu.tools->SetUserDefinedAnnotationMode(D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL); // expect: mode-race
    for (auto& worker : workers) worker.join();
}
