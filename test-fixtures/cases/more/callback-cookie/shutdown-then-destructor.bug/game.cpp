#include "Log.h"
#include <d3d12.h>

class Debug {
public:
    explicit Debug(ID3D12InfoQueue1* queue) : m_queue(queue) { queue->RegisterMessageCallback(Count, D3D12_MESSAGE_CALLBACK_FLAG_NONE, nullptr, &m_cookie); }
    void Shutdown() {
        m_queue->UnregisterMessageCallback(m_cookie);
    }
    ~Debug() {
        if (m_cookie) m_queue->UnregisterMessageCallback(m_cookie); // expect: callback-cookie
    }
private:
    ID3D12InfoQueue1* m_queue;
    DWORD m_cookie = 0;
};
void Test(ID3D12InfoQueue1* queue) {
    Debug debug(queue);
    debug.Shutdown();
}
