#include "Gpu.h"
#include <d3d12.h>

Gpu g_gpu;
unsigned __stdcall Loader(void*) { g_gpu.MakeFence(); return 0; }
void Start() {
    HANDLE threads[4];
    for (int i = 0; i < 4; ++i) threads[i] = (HANDLE)_beginthreadex(nullptr, 0, &Loader, nullptr, 0, nullptr);
    g_gpu.tools->SetUserDefinedAnnotationMode(D3D12_USER_DEFINED_ANNOTATION_MODE_RUNTIME_ONLY); // expect: mode-race
    WaitForMultipleObjects(4, threads, TRUE, INFINITE);
}
