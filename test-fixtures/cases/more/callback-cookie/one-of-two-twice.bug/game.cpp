#include "Log.h"
#include <d3d12.h>

struct Debug {
    void Init() {
        m_queue->RegisterMessageCallback(Count, D3D12_MESSAGE_CALLBACK_FLAG_NONE, nullptr, &m_print);
        m_queue->RegisterMessageCallback(Count, D3D12_MESSAGE_CALLBACK_FLAG_NONE, nullptr, &m_count);
    }
    void Shutdown() {
        m_queue->UnregisterMessageCallback(m_print);
        m_queue->UnregisterMessageCallback(m_print); // expect: callback-cookie
    }
    ID3D12InfoQueue1* m_queue;
    DWORD m_print, m_count;
};
