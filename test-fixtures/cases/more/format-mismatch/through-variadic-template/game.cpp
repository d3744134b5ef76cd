#include <d3d12.h>
#include <pix3.h>

template <class... Args> void Note(ID3D12GraphicsCommandList* list, const char* format, Args... args) {
    PIXSetMarker(list, 0, format, args...);
}
void Draw(ID3D12GraphicsCommandList* list, const std::string& name, int lod) {
    Note(list, "%s, lod %d", name.c_str(), lod);
}
