#include "Gpu.h"
#include <d3d12.h>

bool Running();
bool KeyPressed();
void Run(Gpu& gpu) {
    gpu.tools->SetUserDefinedAnnotationMode(D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL);
    std::jthread streamer([&](std::stop_token stop) { while (!stop.stop_requested()) gpu.MakeFence(); });
    while (Running()) {
    }
}
