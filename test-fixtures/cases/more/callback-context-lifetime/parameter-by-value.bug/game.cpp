#include "Log.h"
#include <d3d12.h>

void Attach(ID3D12InfoQueue1* queue, Log log, DWORD* cookie) {
    void* context = &log;
    queue->RegisterMessageCallback(Count, D3D12_MESSAGE_CALLBACK_FLAG_NONE, context, cookie); // expect: callback-context-lifetime
}
