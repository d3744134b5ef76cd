#include "Gpu.h"
#include <d3d12.h>

struct Loader {
    void SetMode() {
        gpu.tools->SetUserDefinedAnnotationMode(D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL);
    }
    std::mutex& Mutex() { return mutex; }
    static DWORD WINAPI Entry(void* self) { static_cast<Loader*>(self)->Load(); return 0; }
    void Load() { std::lock_guard<std::mutex> lock(mutex); gpu.MakeFence(); }
    void Start() { thread = CreateThread(nullptr, 0, &Loader::Entry, this, 0, nullptr); }
    Gpu gpu;
    std::mutex mutex;
    HANDLE thread;
};
void Run(Loader& loader) {
    loader.Start();
    std::lock_guard<std::mutex> lock(loader.Mutex());
    loader.SetMode();
}
