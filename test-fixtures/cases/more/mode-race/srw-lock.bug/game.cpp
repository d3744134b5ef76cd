#include "Gpu.h"
#include <d3d12.h>

SRWLOCK g_lock = SRWLOCK_INIT;
void Start(Gpu& gpu) {
    std::thread worker([&] {
        AcquireSRWLockShared(&g_lock);
        gpu.MakeFence();
        ReleaseSRWLockShared(&g_lock);
    });
    AcquireSRWLockShared(&g_lock);
    gpu.tools->SetUserDefinedAnnotationMode(D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL); // expect: mode-race
    ReleaseSRWLockShared(&g_lock);
    worker.join();
}
