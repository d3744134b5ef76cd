#include <d3d12.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

void CALLBACK OnMessage(D3D12_MESSAGE_CATEGORY, D3D12_MESSAGE_SEVERITY severity, D3D12_MESSAGE_ID id, LPCSTR text, void* context) {
    ComPtr<ID3D12Debug> debug;
    D3D12GetDebugInterface(IID_PPV_ARGS(&debug)); // expect: d3d-call-in-callback
}
void Attach(ID3D12InfoQueue1* queue, DWORD* cookie) { queue->RegisterMessageCallback(OnMessage, D3D12_MESSAGE_CALLBACK_FLAG_NONE, nullptr, cookie); }
