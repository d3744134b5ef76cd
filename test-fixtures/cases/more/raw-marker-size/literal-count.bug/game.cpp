#include <d3d12.h>

void Mark(ID3D12GraphicsCommandList* list) {
    list->SetMarker(0, L"Shadows", 8); // expect: raw-marker-size
}
