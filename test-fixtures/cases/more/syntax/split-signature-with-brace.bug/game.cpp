#include <d3d12.h>
#include <pix3.h>

#if UNICODE_NAMES
void Draw(ID3D12GraphicsCommandList* list, const wchar_t* name) {
#else
void Draw(ID3D12GraphicsCommandList* list, const char* name) {
#endif
    PIXBeginEvent(list, 0, name); // expect: unclosed-event
    if (!name[0]) return;
    PIXEndEvent(list);
}
void Next(ID3D12GraphicsCommandList* list) {
    PIXBeginEvent(list, 0, "Next"); // expect: unclosed-event
}
