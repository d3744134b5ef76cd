#include <d3d12.h>
#include <pix3.h>

HRESULT Validate();
HRESULT Submit(ID3D12GraphicsCommandList* list) {
    HRESULT hr = Validate();
    if (FAILED(hr)) return hr;
    PIXBeginEvent(list, 0, "Submit");
    hr = Validate();
    if (FAILED(hr)) goto done;
    list->Dispatch(1, 1, 1);
done:
    PIXEndEvent(list);
    return hr;
}
