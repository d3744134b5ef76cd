#include <d3d12.h>
#include <pix3.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

struct Frame {
    void Render() {
        PIXBeginEvent(m_queue.Get(), 0, L"Render");
        m_list->Dispatch(1, 1, 1);
        PIXEndEvent(m_queue.Get());
    }
    ComPtr<ID3D12CommandQueue> m_queue;
    ComPtr<ID3D12GraphicsCommandList> m_list;
};
