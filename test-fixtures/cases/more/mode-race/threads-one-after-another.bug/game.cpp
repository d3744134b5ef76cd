#include "Gpu.h"
#include <d3d12.h>

void Start(Gpu& gpu) {
    std::thread first([&] {
        gpu.tools->SetUserDefinedAnnotationMode(D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL); // expect: mode-race
    });
    std::thread second([&] { gpu.MakeFence(); });
    first.join();
    second.join();
}
