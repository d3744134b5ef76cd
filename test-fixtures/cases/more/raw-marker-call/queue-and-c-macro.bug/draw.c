#include <d3d12.h>

void mark(ID3D12GraphicsCommandList* list) {
    ID3D12GraphicsCommandList_SetMarker(list, 1, "draw", 5); // expect: raw-marker-call
}
