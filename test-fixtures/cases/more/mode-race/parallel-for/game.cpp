#include "Gpu.h"
#include <d3d12.h>

void Start(Gpu& gpu) {
    gpu.tools->SetUserDefinedAnnotationMode(D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL);
    concurrency::parallel_for(0, 8, [&](int i) {
        gpu.MakeFence();
    });
    gpu.tools->SetUserDefinedAnnotationMode(D3D12_USER_DEFINED_ANNOTATION_MODE_RUNTIME_ONLY);
}
