#include <d3d12.h>
#include <pix3.h>

void Openf(ID3D12GraphicsCommandList* list, _Printf_format_string_ const char* format, ...) {
    char text[256];
    va_list args;
    va_start(args, format);
    vsnprintf(text, sizeof text, format, args);
    va_end(args);
    PIXBeginEvent(list, 0, text);
}
void Shut(ID3D12GraphicsCommandList* list) { PIXEndEvent(list); }
void Draw(ID3D12GraphicsCommandList* list, int n) {
    while (n--) {
        Openf(list, "Item %d", n); // expect: unclosed-event
    }
}
