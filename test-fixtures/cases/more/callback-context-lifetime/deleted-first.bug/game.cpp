#include "Log.h"
#include <d3d12.h>

class Debug {
public:
    void Init() {
        m_log = new Log;
        m_queue->RegisterMessageCallback(Count, D3D12_MESSAGE_CALLBACK_FLAG_NONE, m_log, &m_cookie); // expect: callback-context-lifetime
    }
    void Shutdown() {
        delete m_log;
        m_queue->UnregisterMessageCallback(m_cookie);
    }
private:
    ID3D12InfoQueue1* m_queue;
    Log* m_log;
    DWORD m_cookie;
};
