#include <d3d12.h>
#include <pix3.h>
#include <wil/result.h>

HRESULT Bind();
HRESULT Draw(ID3D12GraphicsCommandList* list) {
    PIXBeginEvent(list, 0, "Draw"); // expect: unclosed-event
    RETURN_IF_FAILED(Bind());
    PIXEndEvent(list);
    return S_OK;
}
