#include <d3d12.h>
#include <pix3.h>

namespace gfx {
template <class T> struct Scope {
    Scope(T* context, const char* name) : m_context(context) { PIXBeginEvent(context, 0, name); }
    ~Scope() { PIXEndEvent(m_context); }
    T* m_context;
};
}
void Pass(ID3D12GraphicsCommandList* list) {
    gfx::Scope<ID3D12GraphicsCommandList>(list, "Pass"); // expect: empty-scope
    list->Dispatch(1, 1, 1);
}
