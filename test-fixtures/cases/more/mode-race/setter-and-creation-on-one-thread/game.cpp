#include "Gpu.h"
#include <d3d12.h>

void LoadAudio();
void Start(Gpu& gpu) {
    std::thread render([&] {
        gpu.tools->SetUserDefinedAnnotationMode(D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL);
        gpu.MakeFence();
    });
    std::thread audio(LoadAudio);
    render.join();
    audio.join();
}
