#include <d3d12.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

struct Globals { ComPtr<ID3D12InfoQueue1> queue; };
extern Globals g;
#define LOG(...) fprintf(stderr, __VA_ARGS__)
namespace {
void __stdcall OnMessage(D3D12_MESSAGE_CATEGORY, D3D12_MESSAGE_SEVERITY severity, D3D12_MESSAGE_ID id, LPCSTR text, void* context) {
    LOG("%s (%llu stored)", text, g.queue->GetNumStoredMessages()); // expect: d3d-call-in-callback
}
}
void Attach(DWORD* cookie) { g.queue->RegisterMessageCallback(static_cast<D3D12MessageFunc>(&OnMessage), D3D12_MESSAGE_CALLBACK_FLAG_NONE, nullptr, cookie); }
