#include <pix3.h>

struct Zone {
    Zone(ID3D12GraphicsCommandList* list, const wchar_t* name) : m_list(list) { PIXBeginEvent(list, 0, name); }
    ~Zone() { PIXEndEvent(m_list); }
    ID3D12GraphicsCommandList* m_list;
};

#if WITH_D3D11
#define ZONE(name) Zone zone(name)
#endif
#if WITH_D3D12
#define ZONE(name) Zone zone(list, name)
#endif

void Blur(ID3D12GraphicsCommandList* list) {
    ZONE(L"Blur");
    list->Dispatch(1, 1, 1);
}
