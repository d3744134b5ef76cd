#include <d3d12.h>

static void WINAPI on_message(D3D12_MESSAGE_CATEGORY, D3D12_MESSAGE_SEVERITY severity, D3D12_MESSAGE_ID id, LPCSTR text, void* context) {
    ID3D12Device_GetDeviceRemovedReason((ID3D12Device*)context); // expect: d3d-call-in-callback
}
void attach(ID3D12InfoQueue1* queue, ID3D12Device* device, DWORD* cookie) {
    ID3D12InfoQueue1_RegisterMessageCallback(queue, on_message, D3D12_MESSAGE_CALLBACK_FLAG_NONE, device, cookie);
}
