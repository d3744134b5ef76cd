#include <d3d12.h>

static void CALLBACK OnMessage(D3D12_MESSAGE_CATEGORY, D3D12_MESSAGE_SEVERITY severity, D3D12_MESSAGE_ID id, LPCSTR text, void* context) {
    static LONG count;
    count += 1; // expect: callback-data-race
}
void Attach(ID3D12InfoQueue1* queue, DWORD* cookie) { queue->RegisterMessageCallback(OnMessage, D3D12_MESSAGE_CALLBACK_FLAG_NONE, nullptr, cookie); }
