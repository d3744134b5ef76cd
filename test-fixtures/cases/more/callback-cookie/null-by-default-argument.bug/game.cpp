#include "Log.h"
#include <d3d12.h>

static void Listen(ID3D12InfoQueue1* queue, DWORD* cookie = nullptr) {
    queue->RegisterMessageCallback(Count, D3D12_MESSAGE_CALLBACK_FLAG_NONE, nullptr, cookie); // expect: callback-cookie
}
void Attach(ID3D12InfoQueue1* queue) {
    Listen(queue);
}
