#include <d3d12.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

struct Debug {
    void Attach() {
        m_queue->RegisterMessageCallback([](D3D12_MESSAGE_CATEGORY, D3D12_MESSAGE_SEVERITY severity, D3D12_MESSAGE_ID id, LPCSTR text, void* context) {
            auto* self = static_cast<Debug*>(context);
            self->m_queue->ClearStoredMessages(); // expect: d3d-call-in-callback
        }, D3D12_MESSAGE_CALLBACK_FLAG_NONE, this, &m_cookie);
    }
    ComPtr<ID3D12InfoQueue1> m_queue;
    DWORD m_cookie;
};
