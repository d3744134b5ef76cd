#include "Crumbs.h"
#include <d3d12.h>

void Water(ID3D12GraphicsCommandList* list) { Crumb(list, "Water"); }
