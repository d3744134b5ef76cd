#include <d3d12.h>

#define PIX_CALL(what, ...) PIX##what##Event(__VA_ARGS__)
void Draw(ID3D12GraphicsCommandList* list, int n) {
    PIX_CALL(Begin, list, 0, "Draw");
    PIX_CALL(End, list);
}
