#include <d3d12.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

struct Labels {
    void Push(std::wstring_view text) {
        const auto size = text.length() * sizeof(WCHAR);
        m_queue->BeginEvent(WINPIX_EVENT_UNICODE_VERSION, text.data(), static_cast<UINT>(size));
    }
    void Pop() { m_queue->EndEvent(); }
    ComPtr<ID3D12CommandQueue> m_queue;
};
