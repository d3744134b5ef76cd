#pragma once
#include <d3d12.h>
#include <wrl/client.h>

using Microsoft::WRL::ComPtr;

namespace DX {
class DeviceResources {
public:
    auto GetCommandList() const noexcept { return m_commandList.Get(); }
    auto GetCommandQueue() const noexcept { return m_commandQueue.Get(); }
    void Prepare() { m_commandList->Reset(m_allocators[m_index].Get(), nullptr); }
    void Present() { m_commandList->Close(); }
private:
    ComPtr<ID3D12GraphicsCommandList> m_commandList;
    ComPtr<ID3D12CommandQueue> m_commandQueue;
    ComPtr<ID3D12CommandAllocator> m_allocators[3];
    UINT m_index;
};
}
class Game {
    void Render();
    void Clear();
    std::unique_ptr<DX::DeviceResources> m_resources;
    bool m_loading;
};
