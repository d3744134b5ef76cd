#include <d3d11_2.h>

void Draw(ID3D11DeviceContext3* context, int n) {
    for (int i = 0; i < n; ++i) {
        context->BeginEventInt(L"Item #d", i); // expect: unclosed-event
        if (i == 7) break;
        context->EndEvent();
    }
}
