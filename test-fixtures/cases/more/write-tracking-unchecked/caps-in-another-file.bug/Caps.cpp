#include "Caps.h"
#include <d3d12.h>

static Caps s_caps;
const Caps& GetCaps() { return s_caps; }
void QueryCaps(ID3D12Device* device) {
    D3D12_FEATURE_DATA_D3D12_OPTIONS17 options = {};
    const HRESULT hr = device->CheckFeatureSupport(D3D12_FEATURE_D3D12_OPTIONS17, &options, sizeof(options));
    s_caps.manualTracking = SUCCEEDED(hr);
}
