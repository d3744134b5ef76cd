#include <d3d12.h>
#include <pix3.h>

class Marker {
public:
    Marker(ID3D12GraphicsCommandList* list, const char* name) : m_list(list) { PIXBeginEvent(list, 0, name); }
    ~Marker() {
        PIXEndEvent(m_list);
        PIXEndEvent(m_list); // expect: unmatched-end
    }
private:
    ID3D12GraphicsCommandList* m_list;
};
void A(ID3D12GraphicsCommandList* list) { Marker marker(list, "A"); list->Dispatch(1, 1, 1); }
void B(ID3D12GraphicsCommandList* list) { Marker marker(list, "B"); list->Dispatch(1, 1, 1); }
