#include <d3d12.h>
#include <pix3.h>

#if UNICODE_NAMES
void Draw(ID3D12GraphicsCommandList* list, const wchar_t* name) {
#else
void Draw(ID3D12GraphicsCommandList* list, const char* name) {
#endif
    PIXBeginEvent(list, 0, name);
    PIXEndEvent(list);
}
void Next(ID3D12GraphicsCommandList* list) {
    PIXBeginEvent(list, 0, "Next");
    PIXEndEvent(list);
}
