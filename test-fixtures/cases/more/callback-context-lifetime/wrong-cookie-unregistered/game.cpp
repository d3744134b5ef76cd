#include "Log.h"
#include <d3d12.h>

void Test(ID3D12InfoQueue1* queue, DWORD permanent) {
    Log log;
    DWORD cookie = 0;
    queue->RegisterMessageCallback(Count, D3D12_MESSAGE_CALLBACK_FLAG_NONE, &log, &cookie);
    queue->UnregisterMessageCallback(cookie);
}
void Swap(ID3D12InfoQueue1* queue) {
    static Log global;
    Log log;
    DWORD first = 0, second = 0;
    queue->RegisterMessageCallback(Count, D3D12_MESSAGE_CALLBACK_FLAG_NONE, &global, &first);
    queue->RegisterMessageCallback(Count, D3D12_MESSAGE_CALLBACK_FLAG_NONE, &log, &second);
    queue->UnregisterMessageCallback(second);
}
