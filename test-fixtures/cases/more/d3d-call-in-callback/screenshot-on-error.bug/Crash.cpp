#include "Crash.h"
#include <d3d12.h>

void Crash::WriteBreadcrumbs() {
    ComPtr<ID3D12DeviceRemovedExtendedData1> dred;
    if (FAILED(m_device->QueryInterface(IID_PPV_ARGS(&dred)))) return;
    D3D12_DRED_AUTO_BREADCRUMBS_OUTPUT1 output;
    dred->GetAutoBreadcrumbsOutput1(&output);
}
void Crash::Report(const char* text) {
    OutputDebugStringA(text);
    WriteBreadcrumbs();
}
