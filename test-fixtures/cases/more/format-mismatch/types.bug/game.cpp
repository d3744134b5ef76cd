#include <d3d12.h>
#include <pix3.h>

struct Mesh { const char* name; float scale; unsigned count; };
void Mark(ID3D12GraphicsCommandList* list, const Mesh& mesh) {
    PIXSetRetailMarker(list, 0, "%s", mesh.count); // expect: format-mismatch
    PIXSetRetailMarker(list, 0, "%d", mesh.scale); // expect: format-mismatch
    PIXSetRetailMarker(list, 0, "%f", mesh.count); // expect: format-mismatch
    PIXSetRetailMarker(list, 0, "%d", mesh.name); // expect: format-mismatch
}
