#include <d3d12.h>
#include <pix3.h>

struct Mesh { const char* name; float scale; unsigned count; };
void Mark(ID3D12GraphicsCommandList* list, const Mesh& mesh) {
    PIXSetRetailMarker(list, 0, "%s %.2f %u", mesh.name, mesh.scale, mesh.count);
}
