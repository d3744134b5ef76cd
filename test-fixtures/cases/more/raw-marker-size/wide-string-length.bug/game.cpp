#include <d3d12.h>

void Mark(ID3D12GraphicsCommandList* list, const std::wstring& text) {
    list->SetMarker(0, text.c_str(), UINT(text.size() + 1)); // expect: raw-marker-size
}
