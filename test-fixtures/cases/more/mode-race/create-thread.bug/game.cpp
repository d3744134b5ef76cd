#include "Gpu.h"
#include <d3d12.h>

static DWORD WINAPI Loader(LPVOID parameter) {
    static_cast<Gpu*>(parameter)->MakeFence();
    return 0;
}
void Start(Gpu* gpu) {
    HANDLE thread = CreateThread(nullptr, 0, Loader, gpu, 0, nullptr);
    gpu->tools->SetUserDefinedAnnotationMode(D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL); // expect: mode-race
    CloseHandle(thread);
}
