#include <d3d12.h>
#include <pix3.h>

template <class F> struct ScopeExit {
    explicit ScopeExit(F f) : m_f(f) {}
    ~ScopeExit() { m_f(); }
    F m_f;
};
void Pass(ID3D12GraphicsCommandList* list, int n) {
    PIXBeginEvent(list, 0, "Pass");
    ScopeExit guard([&] { PIXEndEvent(list); });
    if (n == 0) return;
    list->Dispatch(n, 1, 1);
    PIXEndEvent(list); // expect: unmatched-end
}
