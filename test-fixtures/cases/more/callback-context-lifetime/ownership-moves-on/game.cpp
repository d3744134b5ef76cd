#include "Log.h"
#include <d3d12.h>

std::unique_ptr<Log> Attach(ID3D12InfoQueue1* queue, DWORD* cookie) {
    auto log = std::make_unique<Log>();
    queue->RegisterMessageCallback(Count, D3D12_MESSAGE_CALLBACK_FLAG_NONE, log.get(), cookie);
    return log;
}
