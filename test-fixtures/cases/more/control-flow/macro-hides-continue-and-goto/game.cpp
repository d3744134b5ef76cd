#include "Checks.h"
#include <d3d12.h>
#include <pix3.h>

HRESULT Bind(int);
HRESULT Draw(ID3D12GraphicsCommandList* list, int n) {
    HRESULT hr = S_OK;
    PIXBeginEvent(list, 0, "All");
    CHECK_HR(Bind(0));
Cleanup:
    PIXEndEvent(list);
    return hr;
}
void Each(ID3D12GraphicsCommandList* list, int n) {
    for (int i = 0; i < n; ++i) {
        SKIP_IF(i % 2);
        PIXBeginEvent(list, 0, "One");
        PIXEndEvent(list);
    }
}
