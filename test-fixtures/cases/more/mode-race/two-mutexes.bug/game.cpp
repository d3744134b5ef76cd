#include "Gpu.h"
#include <d3d12.h>

std::mutex g_modeLock, g_createLock;
void Start(Gpu& gpu) {
    std::thread worker([&] {
        std::scoped_lock lock(g_createLock);
        gpu.MakeFence();
    });
    {
        std::lock_guard<std::mutex> lock(g_modeLock);
        gpu.tools->SetUserDefinedAnnotationMode(D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL); // expect: mode-race
    }
    worker.join();
}
