#include <d3d12.h>
#include <pix3.h>

struct PassBase {
    void Enter() { PIXBeginEvent(m_list, 0, "Pass"); }
    ID3D12GraphicsCommandList* m_list;
};
struct ColourPass : PassBase {
    void Leave() { PIXEndEvent(m_list); }
};
