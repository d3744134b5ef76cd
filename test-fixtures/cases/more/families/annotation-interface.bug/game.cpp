#include <d3d11_1.h>
#include <atlbase.h>

void Draw(ID3D11DeviceContext* context, int n) {
    CComQIPtr<ID3DUserDefinedAnnotation> notes(context);
    if (notes) notes->BeginEvent(L"Draw"); // expect: unclosed-event
    if (n == 0) return;
    if (notes) notes->EndEvent();
}
