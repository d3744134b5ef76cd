#include <d3d12.h>

#define MARK(list, text) (list)->SetMarker(0, L##text, sizeof(L##text))
void Mark(ID3D12GraphicsCommandList* list) {
    list->SetMarker(1, "Sky", sizeof("Sky"));
    MARK(list, "Water");
}
