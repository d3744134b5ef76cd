#include "Gpu.h"
#include <d3d12.h>

void Start(Gpu& gpu, bool threaded) {
    std::thread worker;
    if (threaded) worker = std::thread([&] { gpu.MakeFence(); });
    if (threaded) worker.join();
    gpu.tools->SetUserDefinedAnnotationMode(D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL);
}
