#include <d3d12.h>
#include <pix3.h>
#include <wil/result.h>

HRESULT Bind();
HRESULT Draw(ID3D12GraphicsCommandList* list) {
    RETURN_IF_FAILED(Bind());
    PIXBeginEvent(list, 0, "Draw");
    PIXEndEvent(list);
    return S_OK;
}
