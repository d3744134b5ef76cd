#include "Marker.h"
#include <d3d12.h>

void A(ID3D12GraphicsCommandList* list) { Marker marker(list, "A", false); list->Dispatch(1, 1, 1); }
void B(ID3D12GraphicsCommandList* list) { Marker marker(list, "B", true); list->Dispatch(1, 1, 1); }
