#include <d3d12.h>
#include <amd_ags.h>

void Draw(AGSContext* ags, ID3D12GraphicsCommandList* graphics, ID3D12GraphicsCommandList* compute) {
    agsDriverExtensionsDX12_PushMarker(ags, compute, "Draw");
    agsDriverExtensionsDX12_PopMarker(ags, compute);
}
