#include "Log.h"
#include <d3d12.h>

class Debug {
public:
    explicit Debug(ID3D12InfoQueue1* queue) : m_queue(queue), m_log(new Log) {
        queue->RegisterMessageCallback(Count, D3D12_MESSAGE_CALLBACK_FLAG_NONE, m_log, &m_cookie);
    }
    ~Debug() {
        m_queue->UnregisterMessageCallback(m_cookie);
        delete m_log;
    }
private:
    ID3D12InfoQueue1* m_queue;
    Log* m_log;
    DWORD m_cookie = 0;
};
