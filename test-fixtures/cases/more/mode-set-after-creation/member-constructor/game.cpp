#include "Queue.h"
#include <d3d12.h>

class Renderer {
public:
    explicit Renderer(ID3D12Device* device) {
        ComPtr<ID3D12DeviceTools2> tools;
        device->QueryInterface(IID_PPV_ARGS(&tools));
        tools->SetUserDefinedAnnotationMode(D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL);
        m_queue = std::make_unique<Queue>(device);
    }
private:
    std::unique_ptr<Queue> m_queue;
};
