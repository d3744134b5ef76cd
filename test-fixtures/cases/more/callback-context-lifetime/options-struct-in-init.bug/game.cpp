#include "pch.h"
#include "Log.h"
#include <d3d12.h>

struct Renderer {
    void Init(ID3D12Device* device) {
        if (FAILED(device->QueryInterface(IID_PPV_ARGS(&m_queue)))) return;
        State state;
        Check(m_queue->RegisterMessageCallback(Count, D3D12_MESSAGE_CALLBACK_FLAG_NONE, static_cast<void*>(&state.log), &m_cookie)); // expect: callback-context-lifetime
    }
    ~Renderer() { if (m_queue) m_queue->UnregisterMessageCallback(m_cookie); }
    struct State { Log log; } m_state;
    ComPtr<ID3D12InfoQueue1> m_queue;
    DWORD m_cookie = 0;
};
