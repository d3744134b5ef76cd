#include <d3d12.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

class Factory {
public:
    void Make(D3D12_USER_DEFINED_ANNOTATION_MODE mode, ComPtr<ID3D12CommandQueue>& queue) {
        std::unique_lock<std::mutex> lock(m_mutex);
        m_tools->SetUserDefinedAnnotationMode(mode); // expect: mode-race
        lock.unlock();
        lock.lock();
        const D3D12_COMMAND_QUEUE_DESC desc = {};
        m_device->CreateCommandQueue(&desc, IID_PPV_ARGS(&queue));
    }
    void Start(ID3D12Device* device) {
        m_device = device;
        m_device.As(&m_tools);
        std::thread a([this] { Make(D3D12_USER_DEFINED_ANNOTATION_MODE_DRIVER_RETAIL, m_direct); });
        std::thread b([this] { Make(D3D12_USER_DEFINED_ANNOTATION_MODE_RUNTIME_ONLY, m_copy); });
        a.join();
        b.join();
    }
private:
    std::mutex m_mutex;
    ComPtr<ID3D12Device> m_device;
    ComPtr<ID3D12DeviceTools2> m_tools;
    ComPtr<ID3D12CommandQueue> m_direct, m_copy;
};
