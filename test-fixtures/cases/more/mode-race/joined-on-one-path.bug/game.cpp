#include "Gpu.h"
#include <d3d12.h>

void Start(Gpu& gpu, bool wait) {
    std::thread worker([&] { gpu.MakeFence(); });
    if (wait) worker.join();
    gpu.tools->SetUserDefinedAnnotationMode(D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL); // expect: mode-race
    if (!wait) worker.join();
}
