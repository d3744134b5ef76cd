#include <d3d12.h>
#include <pix3.h>

class Breadcrumb {
public:
    Breadcrumb(ID3D12GraphicsCommandList* list, const char* name) : m_list(list) { PIXBeginRetailEvent(list, 0, name); }
    ~Breadcrumb() {
        PIXEndRetailEvent(m_list);
    }
private:
    ID3D12GraphicsCommandList* m_list;
};
void A(ID3D12GraphicsCommandList* list) { Breadcrumb crumb(list, "A"); list->Dispatch(1, 1, 1); }
void B(ID3D12GraphicsCommandList* list) { Breadcrumb crumb(list, "B"); list->Dispatch(1, 1, 1); }
