#include <d3d12.h>

static ID3D12InfoQueue1* s_queue;
static DWORD s_cookie;
void Attach() {
    D3D12MessageFunc once = +[](D3D12_MESSAGE_CATEGORY, D3D12_MESSAGE_SEVERITY severity, D3D12_MESSAGE_ID id, LPCSTR text, void* context) {
        puts(text);
        s_queue->UnregisterMessageCallback(s_cookie); // expect: d3d-call-in-callback
    };
    s_queue->RegisterMessageCallback(once, D3D12_MESSAGE_CALLBACK_FLAG_NONE, nullptr, &s_cookie);
}
