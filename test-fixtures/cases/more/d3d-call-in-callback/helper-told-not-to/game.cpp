#include <d3d12.h>

static void Report(const char* text, ID3D12Device* device) {
    puts(text);
    if (device) device->GetDeviceRemovedReason();
}
static void CALLBACK OnMessage(D3D12_MESSAGE_CATEGORY, D3D12_MESSAGE_SEVERITY severity, D3D12_MESSAGE_ID id, LPCSTR text, void* context) {
    Report(text, nullptr);
}
void Attach(ID3D12InfoQueue1* queue, ID3D12Device* device, DWORD* cookie) { queue->RegisterMessageCallback(OnMessage, D3D12_MESSAGE_CALLBACK_FLAG_NONE, device, cookie); }
