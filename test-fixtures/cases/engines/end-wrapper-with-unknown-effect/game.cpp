#include <pix3.h>

class Context {
public:
    void BeginLabel(const char* name) { PushRegion(name); }
    void EndLabel() { PopRegion(m_regions.size() - 1); }
    void BeginPass() { PushRegion("Pass"); }
    void EndPass() { PIXEndEvent(m_list); }

private:
    void PushRegion(const char* name) {
        PIXBeginEvent(m_list, 0, name);
        m_regions.push_back(name);
    }
    void PopRegion(size_t index) {
        for (size_t open = index; open < m_regions.size(); open++) PIXEndEvent(m_list);
        for (size_t later = index + 1; later < m_regions.size(); later++) PIXBeginEvent(m_list, 0, m_regions[later]);
    }
    ID3D12GraphicsCommandList* m_list;
    std::vector<const char*> m_regions;
};

void Blit(RenderThread& thread) {
    thread.Enqueue([](Context* context) { context->BeginLabel("Blit"); });
    thread.Enqueue([](Context* context) { context->EndLabel(); });
}
