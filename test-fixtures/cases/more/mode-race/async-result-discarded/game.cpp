#include "Gpu.h"
#include <d3d12.h>

void Start(Gpu& gpu) {
    std::async(std::launch::async, [&gpu] { gpu.MakeFence(); });
    auto later = std::async(std::launch::deferred, [&gpu] { gpu.MakeFence(); });
    gpu.tools->SetUserDefinedAnnotationMode(D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL);
    later.get();
}
