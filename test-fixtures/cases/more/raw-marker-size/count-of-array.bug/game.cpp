#include <d3d12.h>

void Mark(ID3D12GraphicsCommandList* list) {
    const WCHAR text[] = L"Shadows";
    list->SetMarker(PIX_EVENT_UNICODE_VERSION, text, _countof(text)); // expect: raw-marker-size
}
