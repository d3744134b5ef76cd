#include <d3d12.h>
#include <pix3.h>

struct Recorder {
    void Push(const char* name) { m_open.push_back(name); PIXBeginEvent(m_list, 0, name); }
    void Pop() { m_open.pop_back(); PIXEndEvent(m_list); }
    void Flush() {
        for (size_t i = 0; i < m_open.size(); ++i) PIXEndEvent(m_list);
        m_list->Close();
        m_list->Reset(m_allocator, nullptr);
        for (const char* name : m_open) PIXBeginEvent(m_list, 0, name);
    }
    ID3D12GraphicsCommandList* m_list;
    ID3D12CommandAllocator* m_allocator;
    std::vector<const char*> m_open;
};
void Upload(Recorder& recorder, bool full, bool skip) {
    recorder.Push("Upload"); // expect: unclosed-event
    if (skip) return;
    if (full) recorder.Flush();
    recorder.Pop();
}
