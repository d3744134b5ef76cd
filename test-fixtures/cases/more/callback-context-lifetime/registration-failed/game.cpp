#include "Log.h"
#include <d3d12.h>

bool Test(ID3D12InfoQueue1* queue) {
    Log log;
    DWORD cookie = 0;
    if (FAILED(queue->RegisterMessageCallback(Count, D3D12_MESSAGE_CALLBACK_FLAG_NONE, &log, &cookie))) return false;
    queue->UnregisterMessageCallback(cookie);
    return true;
}
bool TestByCookie(ID3D12InfoQueue1* queue) {
    Log log;
    DWORD cookie = 0;
    if (queue) queue->RegisterMessageCallback(Count, D3D12_MESSAGE_CALLBACK_FLAG_NONE, &log, &cookie);
    if (cookie != 0) queue->UnregisterMessageCallback(cookie);
    return true;
}
