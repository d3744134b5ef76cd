#include <d3d12.h>
#include <pix3.h>

struct Deferred {
    void Push(const char* name) { m_work.push_back([=](ID3D12GraphicsCommandList* list) { PIXBeginEvent(list, 0, name); }); }
    void Pop() { m_work.push_back([](ID3D12GraphicsCommandList* list) { PIXEndEvent(list); }); }
    std::vector<std::function<void(ID3D12GraphicsCommandList*)>> m_work;
};
