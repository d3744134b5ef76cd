#include "Gpu.h"
#include <d3d12.h>

void Start(Gpu& gpu) {
    std::thread first([&] {
        gpu.tools->SetUserDefinedAnnotationMode(D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL);
    });
    first.join();
    std::thread second([&] { gpu.MakeFence(); });
    second.join();
}
