#include "Gpu.h"
#include <d3d12.h>

std::mutex g_mutex;
void Start(Gpu& gpu) {
    std::jthread worker([&] { std::lock_guard lock(g_mutex); gpu.MakeFence(); });
    std::unique_lock<std::mutex>{ g_mutex };
    gpu.tools->SetUserDefinedAnnotationMode(D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL); // expect: mode-race
}
