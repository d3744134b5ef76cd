#include <d3d12.h>
#include <pix3.h>

void Water(ID3D12GraphicsCommandList* list) { PIXSetRetailMarker(list, 0, "Water"); }
