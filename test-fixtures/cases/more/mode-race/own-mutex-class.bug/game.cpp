#include "Gpu.h"
#include <d3d12.h>

class Mutex {
public:
    void Lock() { m_native.lock(); }
    void Unlock() { m_native.unlock(); }
private:
    std::recursive_mutex m_native;
};
Mutex g_mutex;
void Start(Gpu& gpu) {
    std::thread worker([&] { g_mutex.Lock(); gpu.MakeFence(); g_mutex.Unlock(); });
    g_mutex.Lock();
    g_mutex.Unlock();
    gpu.tools->SetUserDefinedAnnotationMode(D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL); // expect: mode-race
    worker.join();
}
