#pragma once

class Context {
public:
    void PushLabel(const char* name) { PIXBeginEvent(m_list, 0, name); }
    void PopLabel() { PIXEndEvent(m_list); }
    ID3D12GraphicsCommandList* m_list;
};
