#include "Log.h"
#include <d3d12.h>

void Test(ID3D12InfoQueue1* queue) {
    auto log = std::make_unique<Log>();
    DWORD cookie;
    queue->RegisterMessageCallback(Count, D3D12_MESSAGE_CALLBACK_FLAG_NONE, log.get(), &cookie); // expect: callback-context-lifetime
}
