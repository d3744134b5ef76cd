#include <d3d12.h>
#include <pix3.h>

extern ID3D12CommandQueue* g_queue;
#define NOTE(text) PIXSetMarker(g_queue, 0, text)
void CALLBACK OnMessage(D3D12_MESSAGE_CATEGORY, D3D12_MESSAGE_SEVERITY severity, D3D12_MESSAGE_ID id, LPCSTR text, void* context) {
    NOTE(text); // expect: d3d-call-in-callback
}
void Attach(ID3D12InfoQueue1* queue, DWORD* cookie) { queue->RegisterMessageCallback(OnMessage, D3D12_MESSAGE_CALLBACK_FLAG_NONE, nullptr, cookie); }
