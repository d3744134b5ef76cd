#include <d3d12.h>
#include <pix3.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

struct Device {
    void Submit() {
        PIXBeginEvent(m_copyQueue.Get(), 0, "Copy");
        PIXEndEvent(m_directQueue.Get()); // expect: context-mismatch
    }
    ComPtr<ID3D12CommandQueue> m_directQueue, m_copyQueue;
};
