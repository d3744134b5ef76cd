#include "Log.h"
#include <d3d12.h>

struct Debug {
    void Init(ID3D12InfoQueue1* queue) {
        auto& log = m_log;
        queue->RegisterMessageCallback(Count, D3D12_MESSAGE_CALLBACK_FLAG_NONE, &log, &m_cookie);
    }
    Log m_log;
    DWORD m_cookie;
};
