#include <d3d12.h>
#include <pix3.h>

class Pass {
public:
    bool Begin(ID3D12GraphicsCommandList* list) {
        if (!m_ready) return false;
        PIXBeginEvent(list, 0, "Pass");
        return true;
    }
    void End(ID3D12GraphicsCommandList* list) { PIXEndEvent(list); }
private:
    bool m_ready;
};
void Draw(Pass& pass, ID3D12GraphicsCommandList* list, int n) {
    if (!pass.Begin(list)) return; // expect: unclosed-event
    if (n == 0) return;
    list->Dispatch(n, 1, 1);
    pass.End(list);
}
