#include "Gpu.h"
#include <d3d12.h>

void Start(Gpu& gpu, ID3D12Resource* texture, D3D12_CPU_DESCRIPTOR_HANDLE slot) {
    std::thread worker([&] {
        gpu.device->CreateShaderResourceView(texture, nullptr, slot);
        gpu.device->CreateRenderTargetView(texture, nullptr, slot);
    });
    gpu.tools->SetUserDefinedAnnotationMode(D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL);
    worker.join();
}
