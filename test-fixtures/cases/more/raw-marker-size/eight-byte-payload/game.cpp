#include <d3d12.h>

void Mark(ID3D12GraphicsCommandList* list, void* token, std::string_view text) {
    list->SetMarker(2, &token, sizeof(token));
    list->SetMarker(1, text.data(), UINT(text.size()));
}
