#include <d3d12.h>

static void CALLBACK Print(D3D12_MESSAGE_CATEGORY, D3D12_MESSAGE_SEVERITY severity, D3D12_MESSAGE_ID id, LPCSTR text, void* context) { printf("%s: %s", static_cast<const char*>(context), text); }
void Attach(ID3D12InfoQueue1* queue, DWORD* cookie, int adapter) {
    char prefix[16];
    sprintf_s(prefix, "gpu %d", adapter);
    queue->RegisterMessageCallback(Print, D3D12_MESSAGE_CALLBACK_FLAG_NONE, prefix, cookie); // expect: callback-context-lifetime
}
