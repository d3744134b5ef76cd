#include <d3d11_2.h>
#include <pix.h>

void Draw(ID3D11DeviceContext2* context, int n) {
    PIXBeginEvent(context, 0, L"Draw"); // expect: unclosed-event
    if (n == 0) return;
    PIXEndEvent(context);
}
