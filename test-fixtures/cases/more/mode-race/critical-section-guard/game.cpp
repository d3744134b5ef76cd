#include "Gpu.h"
#include <d3d12.h>

class AutoLock {
public:
    explicit AutoLock(CRITICAL_SECTION& section) : m_section(section) { EnterCriticalSection(&m_section); }
    ~AutoLock() { LeaveCriticalSection(&m_section); }
private:
    CRITICAL_SECTION& m_section;
};
CRITICAL_SECTION g_section;
void Start(Gpu& gpu) {
    std::thread worker([&] {
        AutoLock lock(g_section);
        gpu.MakeFence();
    });
    EnterCriticalSection(&g_section);
    gpu.tools->SetUserDefinedAnnotationMode(D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL);
    LeaveCriticalSection(&g_section);
    worker.join();
}
