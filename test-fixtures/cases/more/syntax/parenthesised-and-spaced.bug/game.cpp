#include <d3d12.h>
#include <pix3.h>

void Draw(ID3D12GraphicsCommandList* list, int n) {
    (void)(::PIXBeginEvent /* wide */ ( list , 0 , L"Draw" )); // expect: unclosed-event
    if (n == 0) return;
    (PIXEndEvent)((list));
}
