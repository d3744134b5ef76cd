#include "Log.h"
#include <d3d12.h>

static DWORD Listen(ID3D12InfoQueue1* queue) {
    DWORD cookie = 0;
    queue->RegisterMessageCallback(Count, D3D12_MESSAGE_CALLBACK_FLAG_NONE, nullptr, &cookie);
    return cookie;
}
struct Debug {
    void Init() {
        Listen(m_queue);
    }
    void Shutdown() {
        m_queue->UnregisterMessageCallback(m_cookie); // expect: callback-cookie
    }
    ID3D12InfoQueue1* m_queue;
    DWORD m_cookie = 0;
};
