#include <d3d12.h>
#include <pix3.h>

void Frame(ID3D12GraphicsCommandList* current, ID3D12GraphicsCommandList* next) {
    current->Close();
    std::swap(current, next);
    PIXSetMarker(current, 0, "Next");
}
