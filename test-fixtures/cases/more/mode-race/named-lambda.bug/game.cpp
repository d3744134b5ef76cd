#include "Gpu.h"
#include <d3d12.h>

void Start(Gpu& gpu) {
    auto load = [&gpu] { gpu.MakeFence(); };
    std::thread first{ load };
    std::thread second{ load };
    first.join();
    gpu.tools->SetUserDefinedAnnotationMode(D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL); // expect: mode-race
    second.join();
}
