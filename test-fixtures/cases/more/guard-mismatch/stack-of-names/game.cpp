#include <d3d12.h>
#include <pix3.h>

struct Encoder {
    void Push(const char* name) {
        m_names.push_back(name);
        PIXBeginEvent(m_list, 0, name);
    }
    void Pop() {
        if (m_names.empty()) return;
        m_names.pop_back();
        PIXEndEvent(m_list);
    }
    ID3D12GraphicsCommandList* m_list;
    std::vector<const char*> m_names;
};
void Draw(Encoder& encoder) { encoder.Push("Draw"); encoder.Pop(); }
