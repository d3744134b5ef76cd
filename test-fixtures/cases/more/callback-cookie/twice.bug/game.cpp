#include "Log.h"
#include <d3d12.h>

void Test(ID3D12InfoQueue1* queue, bool failed) {
    DWORD cookie;
    queue->RegisterMessageCallback(Count, D3D12_MESSAGE_CALLBACK_FLAG_NONE, nullptr, &cookie);
    if (failed) {
        queue->UnregisterMessageCallback(cookie);
    }
    queue->UnregisterMessageCallback(cookie); // expect: callback-cookie
}
