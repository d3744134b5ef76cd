#include "Log.h"
#include <d3d12.h>

void Test(ID3D12InfoQueue1* queue, int rounds, std::vector<DWORD>& others) {
    DWORD cookie;
    for (int i = 0; i < rounds; ++i) {
        queue->RegisterMessageCallback(Count, D3D12_MESSAGE_CALLBACK_FLAG_NONE, nullptr, &cookie);
        queue->UnregisterMessageCallback(cookie);
    }
    for (DWORD other : others) queue->UnregisterMessageCallback(other);
}
