#include "Gpu.h"
#include <d3d12.h>

void Start(Gpu& gpu) {
    KickJob("Load", [&] { gpu.MakeFence(); });
    WaitForJobs();
    gpu.tools->SetUserDefinedAnnotationMode(D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL);
}
