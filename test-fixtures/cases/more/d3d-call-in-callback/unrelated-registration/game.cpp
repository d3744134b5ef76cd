#include <d3d12.h>

struct Window { void RegisterMessageCallback(void (*handler)(void*), int kind, void* context, DWORD* id); };
static void OnResize(void* context) { static_cast<ID3D12Device*>(context)->GetDeviceRemovedReason(); }
void Attach(Window* window, ID3D12Device* device) { window->RegisterMessageCallback(OnResize, 0, device, nullptr); }
