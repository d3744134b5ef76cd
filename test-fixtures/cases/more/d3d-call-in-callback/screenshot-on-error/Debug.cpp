#include "Crash.h"
#include <d3d12.h>

void Attach(ID3D12InfoQueue1* queue) {
    const auto handler = [](D3D12_MESSAGE_CATEGORY, D3D12_MESSAGE_SEVERITY severity, D3D12_MESSAGE_ID id, LPCSTR text, void* context) {
        switch (severity) {
        case D3D12_MESSAGE_SEVERITY_CORRUPTION:
            Crash::Instance().Report(text);
            break;
        default:
            break;
        }
    };
    DWORD cookie = 0;
    Check(queue->RegisterMessageCallback(handler, D3D12_MESSAGE_CALLBACK_IGNORE_FILTERS, nullptr, &cookie));
}
