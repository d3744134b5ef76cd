#include "Gpu.h"
#include <d3d12.h>

void Start(Gpu& gpu) {
    concurrency::parallel_for(0, 8, [&](int i) {
        gpu.tools->SetUserDefinedAnnotationMode(i == 0 ? D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL : D3D12_USER_DEFINED_ANNOTATION_MODE_RUNTIME_ONLY); // expect: mode-race
        gpu.MakeFence();
    });
    gpu.tools->SetUserDefinedAnnotationMode(D3D12_USER_DEFINED_ANNOTATION_MODE_RUNTIME_ONLY);
}
