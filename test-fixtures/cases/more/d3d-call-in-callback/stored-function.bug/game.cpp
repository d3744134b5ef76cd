#include "pch.h"
#include <d3d12.h>

class Messages {
public:
    void Attach(ID3D12InfoQueue1* queue, ID3D12Resource* readback) {
        m_handler = [readback](const char* text) {
            puts(text);
            readback->Unmap(0, nullptr);
        };
        Check(queue->RegisterMessageCallback(&Messages::Thunk, D3D12_MESSAGE_CALLBACK_FLAG_NONE, this, &m_cookie));
    }
private:
    static void CALLBACK Thunk(D3D12_MESSAGE_CATEGORY, D3D12_MESSAGE_SEVERITY severity, D3D12_MESSAGE_ID id, LPCSTR text, void* context) {
        static_cast<Messages*>(context)->m_handler(text); // expect: d3d-call-in-callback
    }
    std::function<void(const char*)> m_handler;
    DWORD m_cookie;
};
