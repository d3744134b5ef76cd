#include <d3d12.h>

static const char* NameOf(D3D12_MESSAGE_SEVERITY severity) { return severity == D3D12_MESSAGE_SEVERITY_ERROR ? "error" : "note"; }
static void CALLBACK OnMessage(D3D12_MESSAGE_CATEGORY, D3D12_MESSAGE_SEVERITY severity, D3D12_MESSAGE_ID id, LPCSTR text, void* context) {
    CD3DX12_RANGE range(0, 0);
    auto* blob = static_cast<ID3DBlob*>(context);
    printf("%s %s %zu", NameOf(severity), text, blob->GetBufferSize());
}
void Attach(ID3D12InfoQueue1* queue, ID3DBlob* blob, DWORD* cookie) { queue->RegisterMessageCallback(OnMessage, D3D12_MESSAGE_CALLBACK_FLAG_NONE, blob, cookie); }
