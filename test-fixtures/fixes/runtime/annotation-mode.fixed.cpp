#include <d3d12.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

// safe: Use the RUNTIME_ONLY enumerator
void Zero(ID3D12DeviceTools2* tools)
{
    tools->SetUserDefinedAnnotationMode(D3D12_USER_DEFINED_ANNOTATION_MODE_RUNTIME_ONLY);
}

// unsafe: Use the RUNTIME_ONLY enumerator
void OneAsTheSpecificationMeansIt(ID3D12DeviceTools2* tools)
{
    tools->SetUserDefinedAnnotationMode(D3D12_USER_DEFINED_ANNOTATION_MODE_RUNTIME_ONLY);
}

// unsafe: Use the DRIVER_RETAIL enumerator
void TwoInALocal(ID3D12DeviceTools2* tools)
{
    const auto mode = D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL;
    tools->SetUserDefinedAnnotationMode(mode);
}

// unsafe: Set the mode before the objects are created
void AfterTheQueue(const D3D12_COMMAND_QUEUE_DESC& desc, ComPtr<ID3D12CommandQueue>& queue)
{
    ComPtr<ID3D12Device> device;
    D3D12CreateDevice(nullptr, D3D_FEATURE_LEVEL_12_0, IID_PPV_ARGS(&device));

    // Keep markers for crash dumps.
    ComPtr<ID3D12DeviceTools2> tools;
    if (SUCCEEDED(device.As(&tools)))
        tools->SetUserDefinedAnnotationMode(D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL);

    // One queue is enough.
    device->CreateCommandQueue(&desc, IID_PPV_ARGS(&queue));
}

class Viewport
{
    ComPtr<ID3D12Device> m_device;
    ComPtr<ID3D12CommandQueue> m_queue;

    void CreateQueue()
    {
        const D3D12_COMMAND_QUEUE_DESC desc = {};
        m_device->CreateCommandQueue(&desc, IID_PPV_ARGS(&m_queue));
    }

    // unsafe: Set the mode before the objects are created
    void Init(bool consent)
    {
        D3D12CreateDevice(nullptr, D3D_FEATURE_LEVEL_12_0, IID_PPV_ARGS(&m_device));
        if (consent)
        {
            ComPtr<ID3D12DeviceTools2> tools;
            m_device.As(&tools);
            tools->SetUserDefinedAnnotationMode(D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL);
        }
        CreateQueue();
    }
};

class Recorder
{
    ComPtr<ID3D12Device> m_encoder;
    ComPtr<ID3D12CommandQueue> m_copies;

    void CreateEverything()
    {
        const D3D12_COMMAND_QUEUE_DESC desc = {};
        D3D12CreateDevice(nullptr, D3D_FEATURE_LEVEL_12_0, IID_PPV_ARGS(&m_encoder));
        m_encoder->CreateCommandQueue(&desc, IID_PPV_ARGS(&m_copies));
    }

    // no fix
    void DeviceComesWithTheQueue()
    {
        CreateEverything();
        ComPtr<ID3D12DeviceTools2> tools;
        m_encoder.As(&tools);
        tools->SetUserDefinedAnnotationMode(D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL);
    }
};
