#include "Gpu.h"
#include <d3d12.h>

std::mutex g_mutex;
void Start(Gpu& gpu) {
    std::thread loader([&] { std::lock_guard lock(g_mutex); gpu.MakeFence(); });
    { std::lock_guard lock(g_mutex); gpu.tools->SetUserDefinedAnnotationMode(D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL); }
    { std::lock_guard lock(g_mutex); gpu.MakeFence(); }
    loader.join();
}
