#include "Markers.h"
#include <d3d12.h>

void A(ID3D12GraphicsCommandList* list) { MARK_BEGIN(list, "A"); MARK_END(list); }
