#include "Gpu.h"
#include <d3d12.h>

void Start(Gpu& gpu, std::vector<int>& slots) {
    std::for_each(std::execution::par, slots.begin(), slots.end(), [&](int) {
        gpu.tools->SetUserDefinedAnnotationMode(D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL); // expect: mode-race
        gpu.MakeFence();
    });
}
