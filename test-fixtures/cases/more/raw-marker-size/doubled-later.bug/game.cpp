#include <d3d12.h>

void Mark(ID3D12GraphicsCommandList* list, const wchar_t* text) {
    UINT size = lstrlenW(text) + 1;
    list->SetMarker(0, text, size); // expect: raw-marker-size
}
