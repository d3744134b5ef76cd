#include <d3d12.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

struct Debug {
    static void CALLBACK OnMessage(D3D12_MESSAGE_CATEGORY, D3D12_MESSAGE_SEVERITY severity, D3D12_MESSAGE_ID id, LPCSTR text, void* context) {
        auto* self = static_cast<Debug*>(context);
        if (self->m_device.Get() == nullptr) return;
        self->m_later.push_back([self] { self->m_device->GetDeviceRemovedReason(); });
    }
    void Attach(ID3D12InfoQueue1* queue) { queue->RegisterMessageCallback(OnMessage, D3D12_MESSAGE_CALLBACK_FLAG_NONE, this, &m_cookie); }
    ComPtr<ID3D12Device> m_device;
    std::vector<std::function<void()>> m_later;
    DWORD m_cookie;
};
