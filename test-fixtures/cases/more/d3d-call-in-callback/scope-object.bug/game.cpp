#include "Context.h"
#include <d3d12.h>

static void CALLBACK OnMessage(D3D12_MESSAGE_CATEGORY, D3D12_MESSAGE_SEVERITY severity, D3D12_MESSAGE_ID id, LPCSTR text, void* context) {
    Zone zone(*static_cast<Context*>(context), "Message"); // expect: d3d-call-in-callback
    puts(text);
}
void Attach(ID3D12InfoQueue1* queue, Context* context, DWORD* cookie) { queue->RegisterMessageCallback(OnMessage, D3D12_MESSAGE_CALLBACK_FLAG_NONE, context, cookie); }
