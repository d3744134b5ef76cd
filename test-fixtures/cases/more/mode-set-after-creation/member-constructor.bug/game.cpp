#include "Queue.h"
#include <d3d12.h>

class Renderer {
public:
    explicit Renderer(ID3D12Device* device) : m_queue(device) {
        ComPtr<ID3D12DeviceTools2> tools;
        device->QueryInterface(IID_PPV_ARGS(&tools));
        tools->SetUserDefinedAnnotationMode(D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL); // expect: mode-set-after-creation
    }
private:
    Queue m_queue;
};
