#include <d3d12.h>

void Mark(ID3D12GraphicsCommandList* list, const wchar_t text[64]) {
    list->SetMarker(0, text, sizeof text); // expect: raw-marker-size
}
template <size_t N> void MarkLiteral(ID3D12GraphicsCommandList* list, const wchar_t (&text)[N]) { list->SetMarker(0, text, sizeof text); }
