#include <d3d12.h>
#include <pix3.h>

void 描画(ID3D12GraphicsCommandList* リスト, int größe) {
    PIXBeginEvent(リスト, 0, u8"影 🌒");
    PIXEndEvent(リスト);
}
