#include <d3d12.h>
#include <pix3.h>

void Mark(ID3D12GraphicsCommandList* list, const char* narrow, LPCWSTR wide, const std::wstring& name) {
    PIXSetMarker(list, 0, L"%s %hs %S %ls", wide, narrow, narrow, name.c_str());
    PIXSetMarker(list, 0, "%s %ls %S %ws", narrow, wide, wide, wide);
    PIXSetMarker(list, 0, L"%s", narrow); // expect: format-mismatch
    PIXSetMarker(list, 0, "%s", name.c_str()); // expect: format-mismatch
}
