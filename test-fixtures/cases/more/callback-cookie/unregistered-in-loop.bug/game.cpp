#include "Log.h"
#include <d3d12.h>

void Test(ID3D12InfoQueue1* queue, int rounds) {
    DWORD cookie = 0;
    queue->RegisterMessageCallback(Count, D3D12_MESSAGE_CALLBACK_FLAG_NONE, nullptr, &cookie);
    for (int i = 0; i < rounds; ++i) {
        queue->UnregisterMessageCallback(cookie); // expect: callback-cookie
    }
}
