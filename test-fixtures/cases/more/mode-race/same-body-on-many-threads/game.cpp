#include "Gpu.h"
#include <d3d12.h>

void Start(Gpu& gpu) {
    std::jthread workers[4];
    for (auto& worker : workers) {
        worker = std::jthread([&] {
            gpu.tools->SetUserDefinedAnnotationMode(D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL);
            gpu.MakeFence();
        });
        worker.join();
    }
}
