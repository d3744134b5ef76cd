#include "Gpu.h"
#include <d3d12.h>

std::shared_mutex g_mutex;
void Start(Gpu& gpu) {
    std::jthread worker([&] { std::shared_lock lock(g_mutex); gpu.MakeFence(); });
    std::unique_lock lock(g_mutex, std::defer_lock);
    lock.lock();
    gpu.tools->SetUserDefinedAnnotationMode(D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL);
}
