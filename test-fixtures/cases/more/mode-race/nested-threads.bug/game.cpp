#include "Gpu.h"
#include <d3d12.h>

void Start(Gpu& gpu) {
    std::thread outer([&] {
        std::thread inner([&] { gpu.MakeFence(); });
        inner.detach();
    });
    outer.join();
    gpu.tools->SetUserDefinedAnnotationMode(D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL); // expect: mode-race
}
