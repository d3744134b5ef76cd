#include <d3d12.h>

void Mark(ID3D12GraphicsCommandList* list, int n) {
    wchar_t text[64];
    const int length = swprintf_s(text, L"Item %d", n);
    list->SetMarker(0, text, length + 1); // expect: raw-marker-size
}
