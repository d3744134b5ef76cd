#include "Log.h"
#include <d3d12.h>

void Test(ID3D12InfoQueue1* queue, bool verbose) {
    DWORD cookie = 0;
    if (verbose) queue->RegisterMessageCallback(Count, D3D12_MESSAGE_CALLBACK_FLAG_NONE, nullptr, &cookie);
        queue->UnregisterMessageCallback(cookie); // expect: callback-cookie
}
