#include "Listener.h"
#include <d3d12.h>

static void WINAPI Forward(D3D12_MESSAGE_CATEGORY, D3D12_MESSAGE_SEVERITY severity, D3D12_MESSAGE_ID id, LPCSTR text, void* context) {
    static_cast<IListener*>(context)->OnError(text); // expect: d3d-call-in-callback
}
void Attach(ID3D12InfoQueue1* queue, IListener* listener, DWORD* cookie) {
    queue->RegisterMessageCallback(&Forward, D3D12_MESSAGE_CALLBACK_FLAG_NONE, listener, cookie);
}
