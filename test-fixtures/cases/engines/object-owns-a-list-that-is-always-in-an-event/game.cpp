#include <pix3.h>

struct List {
    List(ID3D12Device* device, ID3D12CommandAllocator* allocator) {
        device->CreateCommandList(0, D3D12_COMMAND_LIST_TYPE_DIRECT, allocator, nullptr, IID_PPV_ARGS(&m_list));
        PIXBeginEvent(m_list, 0, "List");
    }
    void Close() {
        PIXEndEvent(m_list);
        m_list->Close();
    }
    void Reset(ID3D12CommandAllocator* allocator) {
        m_list->Reset(allocator, nullptr);
        PIXBeginEvent(m_list, 0, "List");
    }
    ID3D12GraphicsCommandList* m_list;
};

struct Factory {
    Factory(Renderer& renderer) : m_commands(renderer.device, renderer.allocator) {}
    ~Factory() { Flush(); }
    void Flush() {
        if (!m_isDirty) return;
        m_commands.Close();
        Submit(m_commands);
        m_commands.Reset(NextAllocator());
    }
    List m_commands;
    bool m_isDirty;
};

void LoadSky(Renderer& renderer) {
    Factory factory(renderer);
    Upload(factory, "sky");
}

void Bake(Renderer& renderer) {
    List commands(renderer.device, renderer.allocator);
    if (!Record(commands)) return;
    commands.Close();
    Submit(commands);
}
