#include <d3d12.h>

static UINT Length(const wchar_t* text) { return static_cast<UINT>(std::wcslen(text)) + 1; }
void Mark(ID3D12GraphicsCommandList* list, const wchar_t* text) {
    list->BeginEvent(0, text, Length(text) * sizeof(*text));
    list->EndEvent();
}
