#include <d3d12.h>
#include <pix3.h>

class Scope {
public:
    Scope(ID3D12GraphicsCommandList* list, const char* name, bool retail) : m_list(list), m_retail(retail) {
        if (retail) PIXBeginRetailEvent(list, 0, name);
        else PIXBeginEvent(list, 0, name);
    }
    ~Scope() { m_retail ? PIXEndRetailEvent(m_list) : PIXEndEvent(m_list); }
private:
    ID3D12GraphicsCommandList* m_list;
    bool m_retail;
};
void Draw(ID3D12GraphicsCommandList* list) { Scope outer(list, "Outer", true); Scope inner(list, "Inner", false); list->Dispatch(1, 1, 1); }
