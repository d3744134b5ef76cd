#include <d3d12.h>

struct Debug {
    static void CALLBACK OnMessage(D3D12_MESSAGE_CATEGORY, D3D12_MESSAGE_SEVERITY severity, D3D12_MESSAGE_ID id, LPCSTR text, void* context) {
        auto* self = static_cast<Debug*>(context);
        std::string line = text;
        line += "\n";
        self->m_lines.push_back(line); // expect: callback-data-race
    }
    void Attach(ID3D12InfoQueue1* queue) { queue->RegisterMessageCallback(OnMessage, D3D12_MESSAGE_CALLBACK_FLAG_NONE, this, &m_cookie); }
    std::mutex m_mutex;
    std::vector<std::string> m_lines;
    DWORD m_cookie;
};
