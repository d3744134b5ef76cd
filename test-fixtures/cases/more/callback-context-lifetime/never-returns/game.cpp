#include "Log.h"
#include <d3d12.h>

void Tick();
void Run(ID3D12InfoQueue1* queue) {
    Log log;
    DWORD cookie;
    queue->RegisterMessageCallback(Count, D3D12_MESSAGE_CALLBACK_FLAG_NONE, &log, &cookie);
    while (true) Tick();
}
