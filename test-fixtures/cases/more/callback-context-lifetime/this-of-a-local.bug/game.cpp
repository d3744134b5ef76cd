#include "Log.h"
#include <d3d12.h>

struct Watcher : Log {
    void Start(ID3D12InfoQueue1* queue) {
        queue->RegisterMessageCallback(Count, D3D12_MESSAGE_CALLBACK_FLAG_NONE, this, &cookie); // expect: callback-context-lifetime
    }
    void Stop(ID3D12InfoQueue1* queue) { queue->UnregisterMessageCallback(cookie); }
    DWORD cookie;
};
void Test(ID3D12InfoQueue1* queue) {
    Watcher watcher;
    watcher.Start(queue);
}
