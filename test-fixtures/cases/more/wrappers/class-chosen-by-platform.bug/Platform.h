#pragma once
#include <d3d12.h>
#include <pix3.h>

class ListD3D12 {
public:
    void Begin(const char* name) { PIXBeginEvent(m_list, 0, name); }
    void End() { PIXEndEvent(m_list); }
private:
    ID3D12GraphicsCommandList* m_list;
};
class ListNull { public: void Begin(const char*) {} void End() {} };
#if HEADLESS
using List = ListNull;
#else
using List = ListD3D12;
#endif
