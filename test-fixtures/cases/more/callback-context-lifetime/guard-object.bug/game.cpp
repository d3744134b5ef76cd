#include "Log.h"
#include <d3d12.h>

class Listening {
public:
    Listening(ID3D12InfoQueue1* queue, Log* log) : m_queue(queue) {
        queue->RegisterMessageCallback(Count, D3D12_MESSAGE_CALLBACK_FLAG_NONE, log, &m_cookie); // expect: callback-context-lifetime
    }
private:
    ID3D12InfoQueue1* m_queue;
    DWORD m_cookie = 0;
};
bool Render();
int Test(ID3D12InfoQueue1* queue) {
    Log log;
    Listening listening(queue, &log);
    if (!Render()) return -1;
    return log.errors;
}
