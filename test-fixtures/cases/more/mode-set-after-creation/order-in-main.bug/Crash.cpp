#include "Gpu.h"
#include <d3d12.h>

constexpr auto kMode = D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL;
void InstallCrashReporter(Gpu& gpu) {
    ComPtr<ID3D12DeviceTools2> tools;
    if (FAILED(gpu.Device()->QueryInterface(IID_PPV_ARGS(&tools)))) return;
    tools->SetUserDefinedAnnotationMode(kMode); // expect: mode-set-after-creation
}
