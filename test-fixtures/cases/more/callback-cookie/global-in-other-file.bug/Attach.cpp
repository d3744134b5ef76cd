#include "Debug.h"
#include "Log.h"
#include <d3d12.h>

DWORD g_cookie;
void Attach(ID3D12InfoQueue1* queue) {
    DWORD g_cookie;
    queue->RegisterMessageCallback(Count, D3D12_MESSAGE_CALLBACK_FLAG_NONE, nullptr, &g_cookie);
}
