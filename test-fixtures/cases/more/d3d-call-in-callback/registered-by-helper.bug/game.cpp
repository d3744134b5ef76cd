#include <d3d12.h>

ID3D12Device* GetDevice();
static void Listen(ID3D12InfoQueue1* queue, D3D12MessageFunc function) {
    DWORD cookie;
    queue->RegisterMessageCallback(function, D3D12_MESSAGE_CALLBACK_FLAG_NONE, nullptr, &cookie);
}
static void CALLBACK OnMessage(D3D12_MESSAGE_CATEGORY, D3D12_MESSAGE_SEVERITY severity, D3D12_MESSAGE_ID id, LPCSTR text, void* context) {
    if (FAILED(GetDevice()->GetDeviceRemovedReason())) abort(); // expect: d3d-call-in-callback
}
void Attach(ID3D12InfoQueue1* queue) { Listen(queue, OnMessage); }
