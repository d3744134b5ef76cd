#include <d3d12.h>
#include <pix3.h>

template <class Derived> struct Annotated {
    void Enter(const char* name) { PIXBeginEvent(static_cast<Derived*>(this)->Native(), 0, name); }
    void Leave() { PIXEndEvent(static_cast<Derived*>(this)->Native()); }
};
struct ComputeList : Annotated<ComputeList> {
    ID3D12GraphicsCommandList* Native() { return m_list; }
    ID3D12GraphicsCommandList* m_list;
};
void Cull(ComputeList& list, int n) {
    list.Enter("Cull"); // expect: unclosed-event
    if (n == 0) return;
    list.Leave();
}
