#include "Log.h"
#include <d3d12.h>

struct Debug {
    void Init() {
        m_log = std::make_unique<Log>();
        m_queue->RegisterMessageCallback(Count, D3D12_MESSAGE_CALLBACK_FLAG_NONE, m_log.get(), &m_cookie); // expect: callback-context-lifetime
    }
    void Shutdown() {
        m_log.reset();
    }
    ID3D12InfoQueue1* m_queue;
    std::unique_ptr<Log> m_log;
    DWORD m_cookie;
};
void Run(Debug& debug) { debug.Init(); debug.Shutdown(); }
