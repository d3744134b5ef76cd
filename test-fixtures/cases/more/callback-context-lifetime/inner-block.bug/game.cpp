#include "Log.h"
#include <d3d12.h>

void Render();
void Test(ID3D12InfoQueue1* queue) {
    DWORD cookie;
    {
        Log log;
        queue->RegisterMessageCallback(Count, D3D12_MESSAGE_CALLBACK_FLAG_NONE, &log, &cookie); // expect: callback-context-lifetime
    }
    Render();
    queue->UnregisterMessageCallback(cookie);
}
