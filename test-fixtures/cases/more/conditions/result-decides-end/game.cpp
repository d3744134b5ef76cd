#include <d3d12.h>
#include <pix3.h>

HRESULT Bind();
HRESULT Pass(ID3D12GraphicsCommandList* list) {
    HRESULT hr = Bind();
    bool begun = false;
    if (SUCCEEDED(hr)) {
        PIXBeginEvent(list, 0, "Pass");
        begun = true;
        hr = Bind();
    }
    if (begun) PIXEndEvent(list);
    return hr;
}
